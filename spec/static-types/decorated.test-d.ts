// The member as the manual spells it. Published declarations hold it, so this spelling must keep working.
import { expectTypeOf } from 'expect-type'
import { brand, kw, type Lists, param, type UnlistedWrapper } from 'keywise'

const Days = brand('Days', Number)
export const Fee = param('fee', brand('Fee', Number))

declare class Orders {
  constructor(shop: string, region?: string)
  cancel(orderId: string, reason?: string): boolean
  hold(title: string, days: number, fee: number): void
  send(address: string, retries: number, isAdmin?: boolean): void
  read(path: string, done: (error: Error | null, text: string) => void): void
  plain(count: number): string
  static of(shop: string): Orders
  readonly [Symbol.keywise]?: Lists<
    typeof Orders,
    {
      constructor: ['shop', 'region?']
      cancel: ['orderId', 'reason?']
      hold: ['title', ['days', typeof Days], ['fee', typeof Fee]]
      send: { list: ['to', ['retries?', undefined, { hasDefault: true; aliases: ['tries'] }]]; options: { unknown: 'warn' }; parameters: ['address', 'retries', 'isAdmin?'] }
      read: ['path', 'done']
      'static of': ['shop']
    }
  >
}
declare const orders: Orders

// It gives the very types that a list at the use gives.
expectTypeOf(kw(orders, 'cancel')['~wraps']).toEqualTypeOf(kw(orders, 'cancel', ['orderId', 'reason?'])['~wraps'])
expectTypeOf(kw(Orders)({ shop: 'tea' })).toEqualTypeOf<Orders>()
expectTypeOf(kw(orders, 'read').__promisify__('a')).toEqualTypeOf<Promise<string>>()
expectTypeOf(kw(orders, 'plain')).toEqualTypeOf<UnlistedWrapper<string>>()
kw.methods(orders).hold(Days(3), { title: 'Emma', fee: 1 })
kw(orders, 'send')({ to: 'a', tries: 1, extra: 1 })
// @ts-expect-error Unknown name 'extra'
kw(orders, 'send', { unknown: 'error' })({ to: 'a', extra: 1 })
// @ts-expect-error Did you mean to write 'orderId'?
kw.methods(orders).cancel({ orderid: 'o1' })
// @ts-expect-error Did you mean to write 'shop'?
kw(Orders, 'of')({ shp: 'tea' })

// A subclass with no member gets the lists of what it inherits, and of nothing else.
declare class Outlet extends Orders {
  constructor(mall: string, floor?: string)
  cancel(id: string, why?: string): boolean
}
declare const outlet: Outlet
kw(Outlet)({ mall: 'east' })
expectTypeOf(kw(outlet, 'cancel')).toEqualTypeOf<UnlistedWrapper<boolean>>()
// @ts-expect-error 'days' is given twice
kw(outlet, 'hold')(Days(1), Days(2))

declare class Kiosk extends Orders {
  cancel(id: string, why?: string): boolean
  readonly [Symbol.keywise]?: Lists<typeof Kiosk, { cancel: 'inherited' }, typeof Orders>
}
// @ts-expect-error Unknown name 'id'
kw(new Kiosk(''), 'cancel')({ id: 'o1' })

// A union, a type parameter and `any` keep the types that they have with no member.
declare const either: Orders | Outlet
kw(either, 'cancel')({ id: 'o1' })
declare const Either: typeof Orders | typeof Outlet
kw(Either)({ mall: 'east' })
kw(orders, 'cancel' as 'cancel' | 'plain')({ count: 1 })
export const wrapClass = <C extends new (...args: never) => unknown>(Class: C) => kw(Class)
export const wrapAll = <T extends object>(object: T) => kw.methods(object)
kw(JSON.parse(''))({ anything: 1 })

declare class Stale {
  constructor(size: number, unit?: string)
  required(a: number): void
  fewer(): void
  rest(a: number, ...b: number[]): void
  readonly [Symbol.keywise]?: Lists<typeof Stale, { constructor: ['size']; required: ['a?']; fewer: ['a']; rest: ['a', 'b?'] }>
}
declare const stale: Stale
// @ts-expect-error The parameters of the constructor have changed. Run: keywise sync --fix
kw(Stale)
// @ts-expect-error The parameters of 'required' have changed
kw(stale, 'required')
// @ts-expect-error The parameters of 'fewer' have changed
kw(stale, 'fewer', undefined, { ordered: true })
// @ts-expect-error The parameters of 'rest' have changed
kw.methods(stale, { rest: undefined })
kw(stale, 'required', ['a'])({ a: 1 })
