import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { expect } from 'chai'
import { kw } from 'keywise'
import { createRpcServer } from '../../docs/examples/json-rpc.js'

const FOLDER = '.build/docs/examples'

describe('the JSON-RPC server', () => {
  let server, url

  before(async () => {
    server = spawn(process.execPath, [`${FOLDER}/ledger-server.js`])
    url = String((await once(server.stdout, 'data'))[0]).trim()
  })

  after(() => server.kill())

  const post = (body) => fetch(url, { method: 'POST', body })
  const send = async (message) => (await post(JSON.stringify(message))).json()
  const call = (method, params) => send({ jsonrpc: '2.0', id: 7, method, params })

  it('serves a class by name and by position', async () => {
    expect(await call('transfer', { to: 'b', amount: 5, from: 'a' })).to.deep.equal({
      jsonrpc: '2.0',
      id: 7,
      result: '5 from a to b (no note)',
    })
    expect((await call('transfer', ['a', 'b', 2, 'tea'])).result).to.equal('2 from a to b (tea)')
    expect((await call('balance', ['b'])).result).to.equal(7)
  })

  it('answers bad params with -32602 and their problems, and does not call', async () => {
    const { error } = await call('transfer', { from: 'c', to: 'd', amuont: 5, note: ['secret'] })
    expect(error.code).to.equal(-32602)
    expect(error.data.map(({ code, parameter }) => `${code} ${parameter}`)).to.deep.equal([
      'unknown amuont',
      'type note',
      'missing amount',
    ])
    expect(JSON.stringify(error)).not.to.include('secret')
    expect((await call('transfer', [5, 'c', 'd'])).error.code).to.equal(-32602)
    expect((await call('balance', ['c', 'd'])).error.code).to.equal(-32602)
    expect((await call('balance')).error.code).to.equal(-32602)
    expect((await call('balance', { account: 'd' })).result).to.equal(0)
  })

  it("gives the protocol's other errors", async () => {
    expect((await call('toString', [])).error.code).to.equal(-32601)
    expect((await call('add', ['a', 1])).error.code).to.equal(-32601)
    expect((await call('transfer', ['a', 'a', 1])).error.code).to.equal(-32603)
    expect((await call('balance', 'a')).error.code).to.equal(-32600)
    expect((await send([])).error.code).to.equal(-32600)
    expect((await (await post('{')).json()).error.code).to.equal(-32700)
  })

  it('answers a batch, but not its notifications', async () => {
    const notification = { jsonrpc: '2.0', method: 'transfer', params: ['e', 'f', 1] }
    const request = { jsonrpc: '2.0', id: 1, method: 'balance', params: ['f'] }
    expect((await post(JSON.stringify(notification))).status).to.equal(204)
    expect(await send([notification, request])).to.deep.equal([
      { jsonrpc: '2.0', id: 1, result: 2 },
    ])
  })
})

describe('the JSON-RPC server, over an awkward object', () => {
  const cycle = {}
  cycle.self = cycle
  const service = { big: () => 1n, cycle: () => cycle, fn: () => Date, max: Math.max, one: () => 1 }
  const server = createRpcServer(kw.methods(service))

  before(() => once(server.listen(0, '127.0.0.1'), 'listening'))
  after(() => server.close())

  it('answers -32603 for a result that is no JSON or a method with no names, and goes on', async () => {
    const batch = Object.keys(service).map((method) => ({ jsonrpc: '2.0', id: method, method }))
    const url = `http://127.0.0.1:${server.address().port}`
    const answers = await (await fetch(url, { method: 'POST', body: JSON.stringify(batch) })).json()
    expect(answers.map(({ id, error, result }) => [id, error?.code ?? result])).to.deep.equal([
      ['big', -32603],
      ['cycle', -32603],
      ['fn', -32603],
      ['max', -32603],
      ['one', 1],
    ])
  })
})

describe('the MCP server', () => {
  const client = new Client({ name: 'test', version: '1.0.0' })
  const args = [`${FOLDER}/ledger-mcp.js`]

  before(() => client.connect(new StdioClientTransport({ command: process.execPath, args })))
  after(() => client.close())

  const call = async (name, input) => {
    const { content, isError = false } = await client.callTool({ name, arguments: input })
    return { text: content[0].text, isError }
  }

  it('lists each method with its schema', async () => {
    const { tools } = await client.listTools()
    expect(tools.map(({ name }) => name)).to.deep.equal([
      'accounts',
      'balance',
      'split',
      'transfer',
    ])
    const { description, inputSchema } = tools[3]
    expect(description).to.include('Moves')
    expect(inputSchema.required).to.deep.equal(['from', 'to', 'amount'])
    expect(inputSchema.properties.to).to.deep.equal({
      type: 'string',
      description: 'The account that is paid',
    })
    expect(inputSchema.properties.note).to.include({ type: 'string', default: 'no note' })
    expect(tools[2].inputSchema.properties.shares.items.properties.amount).to.deep.equal({
      type: 'number',
      description: 'How much it pays',
    })
  })

  it('calls a method, with null for an omitted argument', async () => {
    expect(await call('transfer', { to: 'b', from: 'a', amount: 5, note: null })).to.deep.equal({
      text: '5 from a to b (no note)',
      isError: false,
    })
    expect((await call('balance', { account: 'b' })).text).to.equal('5')
  })

  it('calls a method that has no parameters, and one that takes objects', async () => {
    const shares = [{ account: 'y', amount: 2 }]
    expect((await call('split', { to: 'z', shares })).text).to.equal('2 from y to z (no note)')
    expect((await call('accounts', {})).text).to.include('y,z')
  })

  it('is at most ten lines beyond its imports', () => {
    const [, body] = readFileSync('docs/examples/ledger-mcp.ts', 'utf8').split(/^import .*\n\n/m)
    expect(body.trim().split('\n')).to.have.length.at.most(10)
  })

  it('says what to correct, and does not call', async () => {
    const { text, isError } = await call('transfer', { from: 'c', too: 'd', amount: 'SECRET' })
    expect(isError).to.equal(true)
    expect(text).to.include('Did you mean "to"?').and.include('Pass a valid number')
    expect(text).not.to.include('SECRET')
    expect((await call('balance', { account: 'c' })).text).to.equal('0')
  })

  it("reports the method's own error, and goes on", async () => {
    expect(await call('transfer', { from: 'a', to: 'a', amount: 1 })).to.deep.equal({
      text: 'An account cannot pay itself',
      isError: true,
    })
    expect((await call('balance', { account: 'x' })).isError).to.equal(false)
  })
})
