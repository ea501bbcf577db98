import { expectTypeOf } from 'expect-type'
import * as t from 'io-ts'
import { brand, kw, param } from 'keywise'

const Width = brand('Width', t.number)
const Height = brand('Height', t.number)
const Depth = brand('Depth', t.number)

declare function rect(width: number, height: number, fill?: 'none' | 'red'): string
const plain = kw(rect, ['width', 'height', 'fill?'])
const draw = kw(rect, [param('width', Width), param('height', Height), 'fill?'])

// Names and positions
expectTypeOf(plain({ height: 2, width: 1 })).toEqualTypeOf<string>()
plain(1, 2)
plain(1, 2, 'red')
plain(1, 2, undefined)
plain(1, { height: 2, fill: 'red' })
plain(1, 2, { fill: undefined })
plain(1, 2, 'red', {})
// @ts-expect-error 'fill' is given twice
plain(1, 2, 'red', { fill: undefined })
// @ts-expect-error Did you mean to write 'height'?
plain({ width: 1, heigth: 2 })
// @ts-expect-error Did you mean to write 'height'?
plain({ width: 1, hieght: 2 })
// @ts-expect-error Property 'height' is missing
plain({ width: 1 })
// @ts-expect-error Missing argument: 'height'
plain(1)
// @ts-expect-error Missing argument: 'width'
plain()
// @ts-expect-error 'width'
plain(1, { width: 1, height: 2 })
// @ts-expect-error "height"
plain(1, '2')
// @ts-expect-error Type 'string' is not assignable to type 'number'
plain({ width: 1, height: '2' })
// @ts-expect-error "fill"
plain(1, 2, 'blue')
// @ts-expect-error No position is left
plain(1, 2, 'red', 4)

// A names object that is no literal
const names = { width: 1, height: 2 }
plain(names)
plain({ ...names, fill: 'red' })
const wider = { ...names, colour: 'red' }
// @ts-expect-error Unknown name 'colour'
plain(wider)
// @ts-expect-error 'width' is given twice
plain(1, names)
interface Size {
  width: number
  height: number
}
declare const size: Size
plain(size)
declare const pair: [number, number]
plain(...pair)

// Brands
draw(Height(2), Width(1))
draw(1, Height(2), { fill: 'red' })
draw(Height(2), 1, 'red')
draw({ width: Width(1), height: 2 })
// @ts-expect-error Missing argument: 'height'
draw(Width(1))
// @ts-expect-error 'width' is given twice
draw(Width(1), Width(2))
// @ts-expect-error No parameter takes the brand Depth
draw(Width(1), Height(2), Depth(3))
// @ts-expect-error Missing argument: Height
kw(rect, [Width, Height])(Width(1))
// @ts-expect-error "Height"
draw({ width: Height(1), height: 2 })
// @ts-expect-error No parameter takes the brand Width
plain(1, 2, Width(1))
// @ts-expect-error not assignable to parameter of type 'number'
Width('1')
// @ts-expect-error '~tag'
draw({ width: { ...Width(1) }, height: 2 })
expectTypeOf(Width(1).value).toEqualTypeOf<number>()

// Codecs and classes
const repeat = kw((times: number, text: string) => text.repeat(times), [t.number, t.string])
repeat('ab', 2)
repeat(2, 'ab')
// @ts-expect-error index 1
repeat(2, 2)
kw((count: number) => count, [t.Int])(3)

class Address {
  declare readonly host: string
}
class Body {
  declare readonly text: string
}
const send = kw((to: Address, body: Body, retries = 3) => retries, [Address, Body, 'retries?'])
send(new Body(), new Address())
send(new Body(), new Address(), { retries: 1 })
// @ts-expect-error Ambiguous
kw((a?: string, b?: number, c?: number) => a, [param('a?', String), param('b?', Number), param('c?', Number)])(1)

// Markers, rest and **
const marked = kw((a: number, b: number, c: number) => c, ['a', '/', 'b', '*', 'c'])
marked(1, 2, { c: 3 })
// @ts-expect-error 'a'
marked(1, { a: 1, b: 2, c: 3 })
// @ts-expect-error No position is left
marked(1, 2, 3)
// @ts-expect-error No position is left
marked(1, 2, 3, {})
// @ts-expect-error No position is left
kw((a: number) => a, ['a', '/'])(1, {})
// @ts-expect-error No position is left
kw(rect, [Width, Height])(Width(1), Height(2), {})
// @ts-expect-error No position is left
kw(rect, ['width', 'height'])(1, 2, 'red')

const sum = kw((start: string, ...items: number[]) => items, ['start', '...items'])
sum('a')
sum('a', 1, 2, 3)
sum('a', ...[1, 2].map(Number))
sum({ start: 'a', items: [1, 2] })
// @ts-expect-error "items"
sum('a', 1, '2')
// @ts-expect-error 'items'
sum('a', 1, { items: [2] })

const read = kw((path: string, options?: { encoding?: string; flag?: string }) => path, ['path', '**options?'])
read('p')
read({ path: 'p', flag: 'r' })
// @ts-expect-error Did you mean to write 'encoding'?
read('p', { encodng: 'utf8' })
const tag = kw((name: string, attributes: Record<string, string>) => name, ['name', '**attributes'])
tag('a', { href: '/' })
// @ts-expect-error Type 'number' is not assignable to type 'string'
tag('a', { href: 1 })

// Aliases and defaults
const paint = kw((color: string, coats: number) => color, [param('color', { aliases: ['colour'] }), param('coats', { default: 1 })])
paint({ colour: 'red' })
paint({ color: 'red', coats: 2 })
paint({ color: 'red', coats: undefined })
// @ts-expect-error 'undefined' is not assignable
paint({ colour: undefined })
// @ts-expect-error 'color' is given twice
paint({ color: 'red', colour: 'red' })

// A last value that could be taken for the names
const store = kw((key: string, value: unknown) => key, ['key', 'value'])
declare const mystery: unknown
declare const anObject: object
store('k', [1])
store('k', new Date())
store('k', new Map())
store('k', () => 1)
store('k', mystery, {})
store('k', { value: size })
// @ts-expect-error 'unknown' is not assignable
store('k', mystery)
// @ts-expect-error A last object is read as the names
store('k', anObject)
// @ts-expect-error Property 'value' is missing
store('k', size)
kw((value: Size) => value, ['value', '/'])(size)

// Callbacks are typed by their place
const each = kw((items: string[], visit: (item: string, index: number) => void) => items, ['items', 'visit'])
each(['a'], (item, index) => expectTypeOf([item, index] as const).toEqualTypeOf<readonly [string, number]>())
each({ visit: (item) => expectTypeOf(item).toEqualTypeOf<string>(), items: ['a'] })
each(['a'], { visit: (item) => expectTypeOf(item).toEqualTypeOf<string>() })
const only = kw((visit: (item: string) => void) => visit, ['visit'])
only((item) => expectTypeOf(item).toEqualTypeOf<string>())
only({ visit: (item) => expectTypeOf(item).toEqualTypeOf<string>() })
// @ts-expect-error { items: string[]; visit
each({ visit: (item) => item })

// A wrapper is a callback itself
expectTypeOf([size].map((item) => plain(item))).toEqualTypeOf<string[]>()
expectTypeOf(Promise.resolve(size).then(plain)).toEqualTypeOf<Promise<string>>()
const asNamed: (names: Size) => string = plain
const asPositional: (width: number, height: number) => string = plain
// @ts-expect-error not assignable
const asWrong: (width: string) => string = plain
void [asNamed, asPositional, asWrong]

plain.call(undefined, { width: 1, height: 2 })
// @ts-expect-error No position is left
void ['a'].map(kw((text: string) => text, ['text']))

// Values that the compiler knows less about
export function generic<Size extends number>(width: Size, fill: 'red' | undefined) {
  plain(width, 2, fill)
  plain({ width, height: JSON.parse('2'), fill })
  plain(JSON.parse('{}'))
}

// Values whose type is a type parameter
export function forward<N extends number, S extends string, O extends { id: number }>(n: N, s: S, o: O, all: N[]) {
  plain(n, n)
  plain(1, { height: n })
  plain(n, { height: n })
  draw({ width: n, height: Height(n) })
  draw(Width(n), n)
  plain.partial(n)(n)
  sum(s, n, ...all)
  sum(s, ...all)
  sum(s, ...all, n)
  kw((item: { id: number }, count: number) => count, ['item', 'count'])(o, n)
  // @ts-expect-error "height"
  plain(n, s)
  // @ts-expect-error Missing argument: 'height'
  plain(n)
  // @ts-expect-error Did you mean to write 'height'?
  plain(n, { heigth: n })
  // @ts-expect-error "items"
  sum(s, ...[s].slice())
  // @ts-expect-error To pass an object as a value
  kw((count: number, item: { id: number }) => count, ['count', 'item'])(n, o)
}

export class Shop {
  open() {
    kw((shop: Shop, hour: number) => hour, ['shop', 'hour'])(this, 9)
    kw((hour: number, shop: Shop) => hour, ['hour', param('shop', Shop)])(9, this)
  }
}

// With no list the result type is kept
expectTypeOf(kw(rect)({ anything: 1 })).toEqualTypeOf<string>()
