import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect } from 'chai'

const FOLDER = '.build/docs/examples'

describe('the tour', () => {
  it('calls by name, by brand and by type, and shows a refusal', () => {
    const printed = execFileSync(process.execPath, [`${FOLDER}/tour.js`], { encoding: 'utf8' })
    for (const text of [
      'Hello, names',
      'Sat Mar 09 2030',
      'Fri Mar 01 2030',
      'send(to: Address, body: Body, retries?: Number)',
      '"hi" to a@example.org, with up to 3 retries',
      'unknown name "yaer". Did you mean "year"?',
    ]) {
      expect(printed).to.include(text)
    }
  })
})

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
    expect((await call('balance')).error.code).to.equal(-32602)
    expect((await call('balance', { account: 'd' })).result).to.equal(0)
  })

  it("gives the protocol's other errors", async () => {
    expect((await call('toString', [])).error.code).to.equal(-32601)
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
