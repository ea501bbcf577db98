import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import * as t from 'io-ts'
import { signatureOf } from 'keywise'
import { invoke } from 'keywise/fp'
import { toolOf, toolsOf } from 'keywise/tool'
import { expectOpenAiToTake, schemaOf, validate } from '../../data/tools.js'
import { expectProblems, refusal, summarise } from '../../support/helpers.js'
import { generateProject } from '../generate/project.js'
import { MAILER, SHOP } from './shop.js'

const USE = `import { invoke } from 'keywise/fp'
import { toolsOf } from 'keywise/tool'
import { kwOrders, date } from './named.js'
import { is } from './same.js'
import { Orders } from './shop.js'
export const tools = toolsOf(kwOrders(new Orders()), { strict: true })
export const use = () => {
  is<number>()(tools.count.execute())
  is<Date>()(toolsOf({ date }).date.execute({}))
  invoke(kwOrders(new Orders()).count, {})
  // @ts-expect-error
  tools.audit
  // @ts-expect-error
  toolsOf({ plain: (a: number) => a })
}`

const ISO = '2030-03-09T12:00:00.000Z'
const DAY = new Date(ISO)
const line = { sku: 'a', qty: 1 }

describe('generate --checked', () => {
  let report, text, shop, named, orders

  before(async () => {
    const files = { 'shop.ts': SHOP, 'mailer.ts': MAILER, 'use.ts': USE }
    const project = generateProject(files, { packages: ['io-ts', 'fp-ts'] })
    report = project.generate('./shop.ts', '--methods', 'Orders', '--checked', '--out', 'named.ts')
    text = project.read('named.ts')
    project.build()
    shop = await project.load('out/shop.js')
    named = await project.load('out/named.js')
    orders = named.kwOrders(new shop.Orders())
  })

  describe('a direct call', () => {
    class Getters {
      get lines() {
        return [line]
      }
      get note() {
        return undefined
      }
    }
    const throwing = {
      get name() {
        throw new Error('not loaded')
      },
    }
    const cyclic = { name: 'a', kids: [] }
    cyclic.kids.push(cyclic)
    const lead = { name: 'a' }
    lead.team = { lead }
    const deep = Array.from({ length: 50_000 }).reduce(
      (kid) => ({ name: 'a', kids: [kid] }),
      cyclic,
    )

    /** For each function: the values that it takes, and those that it refuses. */
    const cases = {
      status: () => [['open'], ['Open', 'toString', 1, undefined]],
      literals: () => [
        [-1, true, 5n, 'a'],
        [1, false, 6n, 5, 'b'],
      ],
      size: () => [
        [1, 2],
        [3, 'Small'],
      ],
      access: () => [
        [0, 2, 7],
        [8, 1.5, -1],
      ],
      speed: () => [['slow'], ['Slow', 0]],
      bits: () => [[1, 7], ['a']],
      id: () => [['a'], [1]],
      paid: () => [[line], [{ sku: 'a' }]],
      template: () => [
        ['a.\n-1.5px', 'a.--1e3px'],
        ['ab-1px', 'a.-px', 'a.-1px ', 1],
      ],
      shout: () => [['A'], [1]],
      order: () => [
        [
          new Getters(),
          { lines: [{ ...line, ships: undefined, more: 1 }], status: undefined, note: 'a' },
        ],
        [
          { lines: [] },
          { lines: [{ ...line, ships: ISO }], note: 'a' },
          { lines: [], status: null, note: 'a' },
          null,
          [],
        ],
      ],
      tree: () => [
        [cyclic, deep, throwing],
        [{ name: 'a', kids: [cyclic, { name: 1, kids: [] }] }],
      ],
      team: () => [[lead.team, { lead: null }], [{ lead: { name: 'a', team: {} } }]],
      json: () => [
        [null, { a: [1, { b: 'c' }] }],
        [undefined, { a: [() => {}] }],
      ],
      shape: () => [[{ kind: 'box', side: 1 }], [{ kind: 'box', radius: 1 }, { kind: 'x' }]],
      both: () => [[{ ...line, gift: { to: 'a' } }], [line, { gift: { to: 'a' } }]],
      pair: () => [[Object.freeze(['a', DAY])], [['a'], ['a', DAY, 1], [DAY, 'a']]],
      tuple: () => [
        [['a'], ['a', undefined], ['a', 1, true, false]],
        [[], ['a', true], ['a', 1, 1]],
      ],
      ending: () => [
        [['a'], [1, 2, 'a']],
        [[], [1], ['a', 1]],
      ],
      long: () => [[[1, 2, 3, 4, 5, 6]], [[1, 2, 3, 4, 5]]],
      record: () => [
        [{}, { a: line }, Object.create(null)],
        [{ a: 1 }, [], 'a'],
      ],
      indexed: () => [[{ size: 1, 0: 'a', other: 1 }], [{ size: 1, 0: 1 }]],
      keyed: () => [[{ open: 1, paid: 2, more: 'a' }], [{ open: 1 }]],
      mapped: () => [
        [{}, { qty: 1 }],
        [{ qty: '1' }, 1, []],
      ],
      page: () => [[{ items: [DAY] }, { items: new Array(2) }], [{ items: [1] }]],
      nest: () => [
        [{ value: 1, deeper: { value: [1], deeper: { value: [[1]] } } }],
        [{ value: 1, deeper: { value: 1 } }],
      ],
      empty: () => [
        [0, '', false, 1n, Symbol(), [], {}, Date],
        [null, undefined],
      ],
      object: () => [
        [{}, [], Date, DAY],
        [1, 'a', null],
      ],
      anyRecord: () => [
        [{}, [], Date],
        [1, null],
      ],
      sized: () => [
        ['a', [], Date, { length: 1 }],
        [1, {}],
      ],
      iterable: () => [
        [[1], new Set([1]), [1].values()],
        [['a'], 'a', {}, null],
      ],
      arrayLike: () => [
        [[1], new Float32Array(1), { length: 1, 0: 1 }],
        [['a'], 'a'],
      ],
      date: () => [
        [DAY, new Date(NaN), runInNewContext('new Date()')],
        [ISO, 0, {}],
      ],
      frozen: () => [[DAY], [ISO]],
      stack: () => [[[]], [{}]],
      point: () => [
        [new shop.Point(1, 2), { x: 1, y: 2 }],
        [{ x: 1 }, DAY],
      ],
      entity: () => [[new shop.Entity(), { id: 1 }], [{}]],
      money: () => [
        [new shop.Money(), new (class extends shop.Money {})(), { format: String }],
        [{}, { format: 1 }],
      ],
      token: () => [[new shop.Token()], [{ secret: 1 }, DAY]],
      secret: () => [[shop.hidden()], [{ secret: 1 }]],
      mailer: () => [[{ send() {} }], [{ sent: 0 }]],
      map: () => [
        [new Map(), runInNewContext('new Map()')],
        [new Set(), {}],
      ],
      set: () => [[new Set()], [[], {}]],
      bytes: () => [
        [new Uint8Array(), Buffer.alloc(0)],
        [new Int8Array(), []],
      ],
      promise: () => [
        [Promise.resolve(), { then() {} }],
        [1, {}],
      ],
      error: () => [
        [new RangeError(), { name: 'a', message: 'b' }],
        ['a', {}],
      ],
      callback: () => [
        [() => {}, Date],
        [{}, 'a'],
      ],
      bounded: () => [[{ id: 1, more: 1 }], [{}]],
      key: () => [['a', 1, Symbol()], [{}]],
      generic: () => [[1, undefined], []],
      conditional: () => [[1, true], []],
      derived: () => [[1], []],
      rows: () => [[[line]], [[1], {}]],
      picked: () => [[{ qty: 1 }], []],
      partly: () => [[{ id: 1, patch: 5 }], [{ patch: {} }]],
    }
    for (const [name, make] of Object.entries(cases)) {
      it(`passes on what ${name}() takes, as it is, and refuses the rest`, () => {
        const [good, bad] = make()
        for (const [at, value] of good.entries())
          expect(named[name]({ value }) === value, `${at}`).to.equal(true)
        for (const value of bad) expectProblems(() => named[name]({ value }), 'type value')
      })
    }

    it('checks each primitive, and each item of a rest parameter', () => {
      const good = { a: '', b: NaN, c: false, d: 0n, e: Symbol(), f: null }
      expect(named.primitives(good)).to.deep.equal(Object.values(good))
      for (const name of Object.keys(good))
        expectProblems(() => named.primitives({ [name]: {} }), `type ${name}`)
      expect(named.sum({ values: [1, 2] })).to.deep.equal([1, 2])
      expectProblems(() => named.sum({ values: [1, '2'] }), 'type values')
    })

    it('takes what any overload takes, and no mixture of two', () => {
      expect(named.find({ by: 'a' })).to.deep.equal(['a'])
      expect(named.find({ by: { id: 1, since: DAY }, limit: 2 })).to.deep.equal([
        { id: 1, since: DAY },
        2,
      ])
      expectProblems(() => named.find({ by: 'a', limit: 2 }), 'no-overload')
    })

    it('gives literal defaults anew, and leaves the others to the function', () => {
      const first = orders.defaults()
      expect(first.slice(0, 7)).to.deep.equal(['x', -1.5, false, null, 2, [], { n: 1 }])
      expect(first[7]).to.be.closeTo(Date.now(), 60_000)
      expect(orders.defaults()[5]).not.to.equal(first[5])
    })
  })

  describe('outside data', () => {
    const read = (name, value, options) => {
      const { left, right } = invoke(named[name], { value }, options)
      return left ? left.problems[0].message : right
    }
    const more = { admin: true }

    it('loses undeclared fields and gains dates, at any depth, in a copy', () => {
      const value = { ...more, lines: [{ ...more, ships: ISO, ...line }] }
      const before = structuredClone(value)
      expect(read('order', value)).to.deep.equal({ lines: [{ ...line, ships: DAY }] })
      expect(value).to.deep.equal(before)
      expect(read('record', { a: { ...line, ...more } })).to.deep.equal({ a: line })
      expect(read('pair', ['a', ISO])).to.deep.equal(['a', DAY])
      expect(read('indexed', { size: 1, 0: 'a', ...more })).to.deep.equal({ size: 1, 0: 'a' })
      expect(read('point', { x: 1, y: 2, ...more })).to.deep.equal({ x: 1, y: 2 })
      expect(
        read('tree', { name: 'a', kids: [{ name: 'b', kids: [], ...more }] }).kids[0],
      ).to.have.all.keys('name', 'kids')
      expect(read('date', ISO)).to.deep.equal(DAY)
      expect(read('frozen', ISO)).to.deep.equal(DAY)
      expect(read('textOrDate', ISO)).to.equal(ISO)
      for (const name of ['object', 'empty', 'generic', 'json'])
        expect(read(name, more)).to.deep.equal(more)
    })

    it('keeps what any member of a union or an intersection declares', () => {
      expect(read('wider', { a: { x: 1, y: 1, ...more }, b: ISO, ...more })).to.deep.equal({
        a: { x: 1, y: 1 },
        b: DAY,
      })
      expect(read('shape', { kind: 'box', side: 1, radius: 1 })).to.deep.equal({
        kind: 'box',
        side: 1,
      })
      expect(read('both', { ...line, gift: { to: 'a', ...more }, ...more })).to.deep.equal({
        ...line,
        gift: { to: 'a' },
      })
      expect(read('overlap', { a: { x: 1, y: ISO, ...more } })).to.deep.equal({
        a: { x: 1, y: DAY },
      })
      expect(invoke(named.find, { by: { id: 1, since: ISO, ...more } }).right).to.deep.equal([
        { id: 1, since: DAY },
      ])
    })

    it('cannot set a prototype, and inherits no field', () => {
      const hostile = `{ "__proto__": ${JSON.stringify({ ...line, ...more })}, "sku": "a", "qty": 1 }`
      expect(Object.getOwnPropertyNames(read('paid', JSON.parse(hostile)))).to.deep.equal([
        'sku',
        'qty',
      ])
      const record = read('record', JSON.parse(hostile.replace(/, "sku": "a".*/, '}')))
      expect(Object.getPrototypeOf(record)).to.equal(Object.prototype)
      expect(Object.entries(record)).to.deep.equal([['__proto__', line]])
      expect(read('odd', { 'a b': 1, ...more })).to.deep.equal({ 'a b': 1 })
    })

    it('cannot stand for an instance, which passes as it is', () => {
      for (const name of ['money', 'token', 'secret', 'map', 'callback']) {
        expect(read(name, { constructor: { name: 'Token' }, secret: 1, format: 'a' })).to.match(
          /^"value" (got|is wrong)/,
        )
      }
      const money = new shop.Money()
      expect(read('money', money)).to.equal(money)
    })

    it('is refused when it is nested past the stack, and walked once by a recursive union', () => {
      const nested = (depth, end) =>
        JSON.parse(`${'{"end":1,"x":1,"next":'.repeat(depth)}${end}${'}'.repeat(depth)}`)
      expect(read('chain', nested(50_000, '{"end":1}'))).to.include('less deeply nested')
      expect(read('chain', nested(200, '{"end":1}'))).to.have.all.keys('end', 'next')
      expect(invoke(named.chain, { value: nested(200, '5') }).left.problems[0].path).to.have.length(
        200,
      )
    })

    it('may be a query', () => {
      const from = { from: 'query' }
      expect(read('size', '2', from)).to.equal(2)
      expect(read('tuple', ['1', '1', 'on'], from)).to.deep.equal(['1', 1, true])
      expect(
        read('order', { lines: [{ sku: '1', qty: '1', ships: ISO, ...more }] }, from),
      ).to.deep.equal({ lines: [{ sku: '1', qty: 1, ships: DAY }] })
      expect(invoke(named.sum, new URLSearchParams('values=1&values=2'), from).right).to.deep.equal(
        [1, 2],
      )
      expect(
        invoke(orders.defaults, new URLSearchParams('f=1&b='), from).right.slice(1, 6),
      ).to.deep.equal([-1.5, false, null, 2, ['1']])
    })

    it('is told what is wanted, and never its own value', () => {
      const lines = [line, { sku: 'SECRET', qty: 'SECRET', ships: 'SECRET' }]
      expect(read('order', { lines, status: 'SECRET' })).to.equal(
        '"value" is wrong at value.lines[1].qty: expected number; at value.lines[1].ships: expected an ISO 8601 string; at value.status: expected "open" | "paid".',
      )
      expect(read('shape', { kind: 'SECRET' })).to.equal(
        '"value" is wrong at value.kind: expected "disc" | "box".',
      )
      expect(read('status', 'SECRET')).to.equal(
        '"value" got a string. Pass a valid Status ("open" | "paid").',
      )
    })

    it("is held to an enum's members, even where a direct call may mix them", () => {
      expect(read('access', 4)).to.equal(4)
      expect(read('access', 3)).to.equal(
        '"value" got a number. Pass a valid Access (0 | 1 | 2 | 4).',
      )
      expect(schemaOf(toolOf(named.access)).properties.value).to.deep.equal({
        type: 'number',
        enum: [0, 1, 2, 4],
      })
    })

    it('must be names, and not positions', () => {
      expect(summarise(invoke(named.sum, [1]).left)).to.deep.equal(['surplus'])
      expect(invoke(named.date, [ISO]).left.message).to.include('object of names')
    })
  })

  describe('the tools', () => {
    it('are the public methods, with their JSDoc as text', () => {
      const tools = toolsOf(orders)
      expect(Object.keys(tools)).to.have.members(['place', 'defaults', 'count', 'save', 'clear'])
      expect(tools.place.description).to.equal(
        'Places an order, as Order says.\n\nIt\'s "safe" \\ `${x}` *\\/ $Line',
      )
      expect(toolOf(orders.place, { description: 'Mine' }).description).to.equal('Mine')
      expect([tools.count.description, tools.count.execute()]).to.deep.equal(['Counts them', 3])
    })

    it('take JSDoc from an interface, and from a tag about a field', () => {
      const { save, clear } = toolsOf(orders)
      expect([save.description, schemaOf(save).properties.id.description]).to.deep.equal([
        'Saves one',
        'The id of a line',
      ])
      const { description, properties } = schemaOf(clear).properties.options
      expect([description, properties.dry.description]).to.deep.equal([undefined, 'Only pretend'])
    })

    it('show fields and defaults, and of the rest what JSON can carry', () => {
      const { properties, required } = schemaOf(toolOf(orders.place))
      expect(required).to.deep.equal(['order', 'to'])
      expect(properties).to.deep.equal({
        order: {
          type: 'object',
          description: 'What is bought',
          properties: {
            lines: {
              type: 'array',
              items: {
                type: 'object',
                properties: {
                  sku: { type: 'string', description: "The article's number" },
                  qty: { type: 'number' },
                  ships: { type: 'string', format: 'date-time', description: 'When it ships' },
                },
                required: ['sku', 'qty'],
              },
            },
            note: { type: 'string' },
            status: { type: 'string', enum: ['open', 'paid'] },
          },
          required: ['lines'],
        },
        to: { type: 'string', description: 'Where it goes,\non two lines' },
        count: { type: 'number', default: 1 },
      })
      const defaults = Object.values(schemaOf(toolOf(orders.defaults)).properties).map(
        (each) => each.default,
      )
      expect(defaults).to.deep.equal(['x', -1.5, false, null, 2, [], { n: 1 }, undefined])
    })

    it('list literals in the order in which they were written', () => {
      expect(schemaOf(toolOf(named.trees)).properties.order.enum).to.deep.equal([
        'paid',
        'due',
        'open',
      ])
    })

    it('work under strict', () => {
      const names = [
        'tree',
        'team',
        'shape',
        'both',
        'overlap',
        'tuple',
        'ending',
        'long',
        'template',
        'find',
        'generic',
        'nest',
      ]
      const tools = toolsOf(
        { ...orders, ...Object.fromEntries(names.map((name) => [name, named[name]])) },
        { strict: true },
      )
      Object.values(tools).forEach(expectOpenAiToTake)
      const input = {
        order: { lines: [{ ...line, ships: null }], note: null, status: null },
        to: 'a',
        count: null,
      }
      expect(validate(tools.place, input)).to.deep.equal({ value: input })
      expect(tools.place.execute(input)).to.deep.equal([{ lines: [line] }, 'a', undefined, 1])
      expect(tools.find.execute({ by: 'a', limit: null })).to.deep.equal(['a'])
    })

    it('share one schema among the overloads that JSON can fill', () => {
      const tool = toolOf(named.find)
      const { properties, required } = schemaOf(tool)
      expect([Object.keys(properties), required]).to.deep.equal([['by', 'limit'], ['by']])
      expect(properties.by.anyOf).to.have.length(3)
      expect(validate(tool, { by: 'a', limit: 1 }).issues).to.have.length(1)
    })

    it('cannot be made where a required parameter has no JSON', () => {
      for (const name of ['callback', 'money', 'token', 'map']) {
        expectProblems(() => toolOf(named[name]), 'declaration value')
      }
      expect(refusal(() => toolsOf({ pay: named.money })).message)
        .to.include('pay()')
        .and.include('Money')
    })
  })

  describe('the file', () => {
    it('holds ordinary io-ts, with each named type once', () => {
      expect(text).to.include(
        "const $Status: $t.Mixed = $t.keyof({ open: null, paid: null }, 'Status');",
      )
      expect(text.match(/'Line'/g)).to.have.length(1)
      expect(text).not.to.include('$Type')
      const { type } = signatureOf(named.shape).parameters[0]
      expect(type).to.be.instanceOf(t.Type)
      expect([{ kind: 'box', side: 1 }, { kind: 'box' }].map(type.is)).to.deep.equal([true, false])
    })

    it('comes with the name and the reason of each parameter that is not checked', () => {
      const gaps = report.split('\n').filter((each) => / checked/.test(each))
      expect(gaps).to.have.members([
        'conditional: "value" is not checked: T extends string ? number : boolean depends on a type parameter.',
        'derived: "value" is not checked: Parameters<F>[0] depends on a type parameter.',
        'map: "value" is checked in part: a Map passes whatever it holds.',
        'set: "value" is checked in part: a ReadonlySet passes whatever it holds.',
        'generic: "value" is not checked: its type, T, takes any value.',
        'nest: "value" is checked in part: Nest is nested in itself over 6 times.',
        'partly: "value" is checked in part: Partial<T> depends on a type parameter.',
        'picked: "value" is not checked: Pick<Line, K> depends on a type parameter.',
        'secret: "value" is checked in part: Hidden cannot be imported, so an instance of any class passes.',
        'shout: "value" is checked in part: Uppercase<string> is checked as text.',
        'untyped: "value" is not checked: its type, any, takes any value.',
      ])
    })
  })
})
