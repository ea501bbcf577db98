import { spawnSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { invoke } from 'keywise/fp'
import * as runtime from 'keywise/generated'
import { toolOf } from 'keywise/tool'
import { expectProblems, refusal, summarise } from '../support/helpers.js'

// Users have committed files like these. Never generate them again: add a folder for a new format.
const folderOf = (format) => `spec/generated/format-${format}`
const load = (format, name) => import(pathToFileURL(`${folderOf(format)}/${name}`).href)

function expectToCompile(format) {
  const args = ['node_modules/typescript-7/bin/tsc', '-p', folderOf(format)]
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).to.include({
    stdout: '',
    status: 0,
  })
}

describe('a file of format 1', () => {
  let named, counter

  before(async () => {
    named = await load(1, 'named.js')
    counter = await load(1, 'named-counter.js')
  })

  it('still has its types', () => expectToCompile(1))

  it('still binds each kind of entry', () => {
    expect(named.grid({ columns: 2 })).to.deep.equal([2])
    expect(named.grid(2, { gap: 1 })).to.deep.equal([2, { gap: 1 }])
    expect(named.range({ max: 2, min: 1 })).to.deep.equal([1, 2])
    expect(named.range({ max: 2, min: undefined })).to.deep.equal([2])
    expect(named.plot({ x: 1 }, { tags: ['a'], scale: 2 })).to.deep.equal([{ x: 1 }, 2, 'a'])
    expect(summarise(refusal(() => named.grid({ colums: 2 })))).to.deep.equal([
      'unknown colums',
      'missing columns',
    ])
  })

  it('still refuses a last {} where it could be a value', () => {
    expect(summarise(refusal(() => named.tuple({})))).to.deep.equal(['ambiguous'])
  })

  it('still reaches classes, methods and members', () => {
    const { shift, reset } = named.kwPoint(named.Point({ x: 1 }))
    expect([shift({ by: 2 }), reset(), shift(1), named.Point.origin]).to.deep.equal([3, 0, 1, 'O'])
    expect([counter.start, counter.after({ steps: 1 })]).to.deep.equal([10, 11])
  })

  it('refuses a call of an absent export, and no object, at the line that made it', () => {
    for (const call of [() => named.absent({ value: 1 }), () => named.kwPoint(null)]) {
      const error = refusal(call)
      expect(summarise(error)).to.deep.equal(['declaration'])
      expect(error.stack.split('\n    at ')[1]).to.include('formats.spec')
    }
  })

  it('looks a method up at each call, and leaves out those that the object lacks', () => {
    const object = { shift: () => 'old' }
    const methods = named.kwPoint(object)
    object.shift = () => 'new'
    expect(methods.shift({ by: 1 })).to.equal('new')
    expect(methods).to.have.all.keys('shift')
  })
})

describe('a file of format 2', () => {
  let named, counter, compiled, orders

  before(async () => {
    const files = ['named.js', 'named-counter.js', 'named-compiled.js', 'named-orders.js']
    ;[named, counter, compiled, orders] = await Promise.all(files.map((name) => load(2, name)))
  })

  it('still has its types', () => expectToCompile(2))

  it('still binds each kind of entry', () => {
    expect(named.save({ data: { data: 1 }, file: 'a' })).to.deep.equal(['a', { data: 1 }])
    expect([named.pad(), named.range({ max: 2, min: undefined })]).to.deep.equal([[], [2]])
    expect([named.some({ item: 'a' }), named.some({ item: ['a', 'b'] })]).to.deep.equal([
      ['a'],
      ['a', 'b'],
    ])
    expect(named.wait({ timeout: 1, keys: ['a', 'b'] })).to.deep.equal(['a', 'b', 1])
    expectProblems(() => named.save({ fiel: 'a' }), 'unknown fiel', 'missing file')
    expectProblems(() => named.save('a'), 'surplus')
    expectProblems(() => named.absent({ value: 1 }), 'declaration')
  })

  it('still reaches classes, methods and members', () => {
    const { shift, reset } = named.kwPoint(named.Point.diagonal({ size: 1 }))
    expect([shift({ by: 2 }), reset(), named.Point({ x: 4 }).x, named.Point.origin]).to.deep.equal([
      3,
      0,
      4,
      'O',
    ])
    expect(named.leaf.parent.parent.path({ glue: '/' })).to.equal('root/')
  })

  it('still reaches the exports of CommonJS', () => {
    const { default: minus, plus } = compiled
    expect([counter.after({ steps: 1 }), counter.default.after({ steps: 2 })]).to.deep.equal([
      11, 12,
    ])
    expect([minus({ b: 1, a: 3 }), minus.twice({ a: 1 }), plus({ a: 1, b: 2 })]).to.deep.equal([
      2, -2, 3,
    ])
  })

  it('still checks values, and describes them', () => {
    const shop = orders.Orders({ shop: 'tea' })
    const { place, merge, count } = orders.kwOrders(shop)
    const lines = [{ item: 'a', parts: [{ item: 'b' }] }]
    const due = new Date(0)
    expect(invoke(place, { lines, due: due.toISOString() }).right).to.deep.equal([lines, due])
    expect([count(), orders.total({ currency: 'EUR', prices: [1, 2] })]).to.deep.equal([
      0,
      ['EUR', 1, 2],
    ])
    expect(merge({ other: shop, notes: { a: ['b'] }, done() {} })).to.have.length(3)
    expectProblems(
      () => place({ lines: [{ item: 'a', parts: [{}] }], due, speed: 'warp' }),
      'type lines',
      'type speed',
    )
    expectProblems(
      () => merge({ other: {}, notes: { a: [1] }, done() {} }),
      'type other',
      'type notes',
    )

    const { description, inputSchema } = toolOf(place)
    expect(description).to.equal('Places an order.')
    expect(JSON.stringify(inputSchema['~standard'].jsonSchema.input({ target: 'draft-07' })))
      .to.include('What to send.')
      .and.include('What is ordered.')
  })
})

describe('a file of a later format', () => {
  it('is refused, with the fix', () => {
    const stored = { name: 'f', lists: [['a']], methods: [], find: () => () => {} }
    const nextFormats = {
      wrap: 2,
      wrapMethods: 2,
      named: 3,
      namedMembers: 3,
      namedMethods: 3,
      checked: 3,
      checkedMethods: 3,
    }
    for (const [name, format] of Object.entries(nextFormats)) {
      expect(refusal(() => runtime[name]({ ...stored, format })).message).to.include(
        'Update keywise',
      )
    }
  })
})
