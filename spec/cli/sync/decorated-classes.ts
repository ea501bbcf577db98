import { spawnSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { resolve } from 'node:path'
import { configWith, makeProject } from './project.js'

// A library of decorated classes, and uses of it that have no list. In the uses, a line that ends
// in `// wrong` must be a compile error once the classes have their members, and no other may be.

export const STRICTEST = {
  declaration: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  exactOptionalPropertyTypes: true,
}

export const LIBRARY = {
  'lib/brands.ts': `import { brand, param } from 'keywise'
export const Days = brand('Days', Number)
export const Title = brand('Title', String)
export const LENT = ['title', param('days', Days)] as const
export const Fee = param('fee', brand('Fee', Number))
`,
  'lib/orders.ts': `import * as t from 'io-ts'
import { brand, kw, param, signature } from 'keywise'
import { Fee, LENT, Title } from './brands.js'
import * as brands from './brands.js'

const Secret = brand('Secret', String)
export const secret = Secret('s')

@signature
export class Orders {
  constructor(readonly shop: string, readonly region?: string) {}
  @signature cancel(orderId: string, reason?: string, refund = true) {
    return [orderId, reason, refund]
  }
  @signature([Title, param('days', brands.Days)]) hold(title: string, days: number) {
    return [title, days]
  }
  @signature(LENT) lend(title: string, days: number) {}
  @signature([Fee]) charge(fee: number) {}
  @signature([param('key', Secret), param('note', t.string), param('tags', t.array(t.string))])
  unlock(key: string, note: string | number, tags: string[]) {}
  @signature([param('to', { aliases: ['rcpt'] }), '*', param('retries', { default: 3 })])
  send(address: string, retries: number) {
    return [address, retries]
  }
  @signature({ unknown: 'ignore' }) log(text: string) {}
  @signature find(id: string, options?: { deep?: boolean }, ...fields: string[]) {}
  @signature(['id']) peek(id: string, isAdmin = false) {}
  @signature(['path', '**options?']) open(path: string, options?: { mode?: number }) {}
  @signature ping() {}
  @signature take<T>(items: T[], count: number) {
    return items.slice(0, count)
  }
  @signature 'max-age'(seconds: number, nothing: void) {}
  @signature static of(shop: string) {
    return kw(this)({ shop })
  }
  @signature private audit(entry: string) {}
  @signature protected guard(role: string) {}
  plain(count: number) {
    this.audit('')
    return kw(this, 'cancel')({ orderId: String(count) })
  }
}

export class Same extends Orders {}
export class Renamed extends Orders {
  override cancel(id: string, why?: string, back = false) {
    return [id, why, back]
  }
}
@signature
export class Outlet extends Orders {
  constructor(readonly mall: string, floor?: string) {
    super(mall, floor)
  }
  @signature override cancel(id: string, why?: string, back = false) {
    return [id, why, back]
  }
  @signature override guard(level: string) {}
}
export class Deeper extends Outlet {
  @signature close(at: number) {}
}

@signature
export abstract class Store<Item> {
  constructor(readonly name: string) {}
  abstract size(): number
  @signature put(item: Item, count = 1) {
    return item
  }
  putOne(item: Item) {
    return kw(this, 'put')({ item })
  }
}
export class Words extends Store<string> {
  size = () => 0
}
`,
}

export const uses = (from) => `import { kw } from 'keywise'
import { Days, Title } from '${from}/brands.js'
import { Deeper, Orders, Outlet, Renamed, Same, secret, Words } from '${from}/orders.js'
export const orders = kw(Orders)({ shop: 'tea' })
kw(Orders)({ shp: 'tea' }) // wrong
kw(Orders, { ordered: true })({}) // wrong
export const cancel = kw(orders, 'cancel')
cancel({ orderId: 'o1', refund: false })
cancel({ nope: 1 }) // wrong
cancel({ orderId: 1 }) // wrong
cancel.partial({ orderId: 'o1' })({ reason: 'late' })
kw(orders, 'cancel', { unknown: 'ignore' })({ orderId: 'o1', extra: 1 })
kw(orders, 'cancel', undefined, { unknown: 'ignore' })({ extra: 1 }) // wrong
kw(orders, 'cancel', ['id'])({ id: 'o1' })
kw(orders, 'cancel', ['id'])({ orderId: 'o1' }) // wrong
kw(Orders, 'of')({ shop: 'tea' })
kw(Orders, 'of')({ shp: 'tea' }) // wrong
kw.methods(Orders).of({ shp: 'tea' }) // wrong
export const api = kw.methods(orders)
api.cancel({ orderid: 'o1' }) // wrong
api.hold(Days(3), Title('Emma'))
api.hold(Days(3), Days(4)) // wrong
api.lend(Days(3), { title: 'Emma' })
api.lend({ days: 3 }) // wrong
api.charge({ fee: 1 })
api.charge(Days(1)) // wrong
api.unlock(secret, { note: 'a', tags: [] })
api.unlock({ key: 'k', note: 1, tags: [] }) // wrong
api.send({ rcpt: 'a' })
api.send('a', 2) // wrong
api.log({ text: 'a', level: 1 })
api.log({ level: 1 }) // wrong
api.find('a', { deep: true })
api.find({ id: 'a', fields: ['b'] })
api.peek({ id: 'a' })
api.peek({ id: 'a', isAdmin: true }) // wrong
api.open({ path: 'a', mode: 1 })
api.open({ path: 'a', mod: 1 }) // wrong
api.take({ items: [], cont: 1 }) // wrong
api.ping()
api.ping(1) // wrong
api['max-age']({ second: 1 }) // wrong
api.plain({ whatever: 1 })
kw.methods(orders, { ordered: true }).cancel({ id: '' }) // wrong
kw.methods(orders, { cancel: undefined, hold: ['a', 'b'] }).cancel({ a: 1 }) // wrong
kw(Same)({ shop: 'tea' })
kw(Same)({ shp: 'tea' }) // wrong
kw(new Same(''), 'cancel')({ id: 'o1' }) // wrong
kw(Same, 'of')({ shp: 'tea' }) // wrong
kw(new Renamed(''), 'cancel')({ orderId: 'o1' })
kw(new Renamed(''), 'cancel')({ id: 'o1' }) // wrong
kw(new Renamed(''), 'hold')(Days(3), Days(4)) // wrong
kw(Outlet)({ mall: 'east' })
kw(Outlet)({ shop: 'tea' }) // wrong
kw(new Outlet(''), 'cancel')({ id: 'o1' })
kw(new Outlet(''), 'cancel')({ orderId: 'o1' }) // wrong
kw(new Outlet(''), 'guard')({ role: 'a' }) // wrong
export const deeper = kw.methods(kw(Deeper)({ mall: 'east' }))
deeper.close({ at: 1 })
deeper.cancel({ orderId: 'o1' }) // wrong
deeper.hold(Days(3), Title('Emma'))
deeper.send({ too: 'a' }) // wrong
export const word: string = kw(kw(Words)({ name: 'a' }), 'put')({ item: 'a' })
kw(new Words(''), 'put')({ item: 1 }) // wrong
kw(Words)({ nam: 'a' }) // wrong
export const through = <T extends Orders>(some: T) => kw(some, 'cancel')({ orderId: 'o1' })
export const typo = <T extends Orders>(some: T) => kw(some, 'cancel')({ id: 'o1' }) // wrong
export const both = (some: Orders & { extra: 1 }) => kw(some, 'cancel')({ id: 'o1' }) // wrong
export const double: Words = { name: '', size: () => 0, put: (item) => item, putOne: (item) => item }
export const parent: Orders = new Deeper('')
export const copy = { ...orders }
`

export const wrongLines = (name, text) =>
  text.split('\n').flatMap((line, at) => (line.endsWith('// wrong') ? `${name}:${at + 1}` : []))

/** The place of each error, once, and all that the compiler said. */
export function compileWith(compiler, project, ...flags) {
  const args = [resolve(`node_modules/${compiler}/bin/tsc`), '--pretty', 'false', ...flags]
  const { stdout } = spawnSync(process.execPath, args, { cwd: project.path('.'), encoding: 'utf8' })
  const places = [...stdout.matchAll(/^(\S+)\((\d+),/gm)].map(([, file, line]) => `${file}:${line}`)
  return { places: [...new Set(places)], said: stdout }
}

export async function syncedLibrary() {
  const project = makeProject(
    { ...LIBRARY, 'use.ts': uses('./lib'), 'tsconfig.json': configWith(STRICTEST) },
    { packages: ['io-ts', 'fp-ts'] },
  )
  return { project, result: await project.run('sync') }
}

/** A project that has installed what the compiler has written for the library. */
export function consumerOf(library) {
  const project = makeProject(
    {
      'use.ts': uses('orders'),
      'tsconfig.json': configWith(STRICTEST),
      'node_modules/orders/package.json': '{ "name": "orders", "type": "module" }',
    },
    { packages: ['io-ts', 'fp-ts'] },
  )
  cpSync(library.path('out/lib'), project.path('node_modules/orders'), { recursive: true })
  return project
}
