import { addDays } from 'date-fns'
import { expectTypeOf } from 'expect-type'
import { kw, param } from 'keywise'
import lodash from 'lodash'
import { SemVer } from 'semver'

const chunk = kw.generic(lodash.chunk, ['array', 'size?'])
expectTypeOf(chunk({ array: [1], size: 2 })).toEqualTypeOf<number[][]>()
expectTypeOf(chunk(['a'], { size: 2 })).toEqualTypeOf<string[][]>()
expectTypeOf(chunk(['a'], 2)).toEqualTypeOf<string[][]>()
expectTypeOf(chunk(['a'])).toEqualTypeOf<string[][]>()
// @ts-expect-error szie
chunk({ array: [1], szie: 2 })
// @ts-expect-error not assignable
chunk({ size: 2 })
// @ts-expect-error not assignable
chunk([1], '2')
// @ts-expect-error not assignable
chunk([1], 2, { size: 2 })
// @ts-expect-error not assignable
chunk()

// The names are never taken for a value of a type parameter
declare function repeatOf<T>(item: T, times?: number): T[]
const repeat = kw.generic(repeatOf, ['item', 'times?'])
expectTypeOf(repeat({ item: 1 })).toEqualTypeOf<number[]>()
expectTypeOf(repeat({ item: { id: 1 } })).toEqualTypeOf<{ id: number }[]>()
expectTypeOf(repeat('a')).toEqualTypeOf<string[]>()
expectTypeOf(repeat(new SemVer('1.0.0'))).toEqualTypeOf<SemVer[]>()
expectTypeOf(repeat(new Date())).toEqualTypeOf<Date[]>()
expectTypeOf(repeat({ id: 1 }, 2)).toEqualTypeOf<{ id: number }[]>()
expectTypeOf(repeat({ id: 1 }, {})).toEqualTypeOf<{ id: number }[]>()
// @ts-expect-error itme
repeat({ itme: 1 })

// Callbacks
declare function mapOf<T, U>(items: T[], step: (item: T) => U): U[]
const map = kw.generic(mapOf, ['items', 'step'])
expectTypeOf(map({ items: ['a'], step: (item) => item.length })).toEqualTypeOf<number[]>()
expectTypeOf(map(['a'], { step: (item) => item.length })).toEqualTypeOf<number[]>()
expectTypeOf(map(['a'], (item) => item.length)).toEqualTypeOf<number[]>()
declare function foldOf<T, U>(list: T[], step: (sum: U, item: T) => U, initial?: U): U
const fold = kw.generic(foldOf, ['list', 'step', 'initial?'])
expectTypeOf(fold(['a'], (sum, item) => sum + item.length, 0)).toEqualTypeOf<number>()
expectTypeOf(fold(['a'], (sum, item) => sum + item.length, { initial: 0 })).toEqualTypeOf<number>()
// @ts-expect-error not assignable
fold(['a'], (sum) => sum, {})
kw.generic(<T>(first: T, second?: T) => first, ['first', 'second?'])({ id: 1 }, {})
fold(['a'], (sum) => sum, undefined)

// Options objects, rest entries, markers, options and classes
class Day extends Date {
  readonly isDay = true
}
const add = kw.generic(addDays, ['date', 'amount', param('options?', { takesObject: true })])
expectTypeOf(add({ date: new Day(), amount: 1 })).toEqualTypeOf<Day>()
expectTypeOf(add(new Date(), 1, { in: () => new Day() })).toEqualTypeOf<Day>()
expectTypeOf(add(new Date(), 1, { options: { in: () => new Day() } })).toEqualTypeOf<Day>()
// @ts-expect-error not assignable
add(new Date(), 1, { inn: () => new Day() })
const all = kw.generic(<T>(first: T, ...more: T[]) => [first, ...more], ['first', '...more'])
expectTypeOf(all(1, 2, 3)).toEqualTypeOf<number[]>()
expectTypeOf(all({ first: 'a', more: ['b'] })).toEqualTypeOf<string[]>()
const starred = kw.generic(repeatOf, ['item', '/', '*', 'times?'])
expectTypeOf(starred({ id: 1 })).toEqualTypeOf<{ id: number }[]>()
// @ts-expect-error not assignable
starred(1, 2)
kw.generic(repeatOf, ['item', 'times?'], { unknown: 'ignore' })({ item: 1, other: 2 })
class Box<T> {
  constructor(readonly value: T) {}
}
expectTypeOf(kw.generic(Box, ['value'])({ value: 1 })).toEqualTypeOf<Box<number>>()

// The list is checked
// @ts-expect-error 'times' is optional in the function
kw.generic(repeatOf, ['item', 'times'])
// @ts-expect-error The list is too long
kw.generic(repeatOf, ['item', 'times?', 'more?'])
// @ts-expect-error not assignable
kw.generic(repeatOf, ['item', param('times?', Number)])
// @ts-expect-error A ** entry cannot collect a type parameter
kw.generic(<T extends object>(name: string, more: T) => more, ['name', '**more'])
expectTypeOf(kw.generic(<T>(name: string, more: { item: T }) => more.item, ['name', '**more'])('a', { item: 1 })).toEqualTypeOf<number>()

// An optional parameter that is a callback or a type parameter
declare function sumOf<T>(items: T[], by?: keyof T | ((item: T) => number), start?: T): T
const sum = kw.generic(sumOf, ['items', 'by?', 'start?'])
expectTypeOf(sum(['a'], (item) => item.length)).toEqualTypeOf<string>()
expectTypeOf(sum([{ age: 1 }], 'age', { age: 0 }, {})).toEqualTypeOf<{ age: number }>()
expectTypeOf(sum([{ age: 1 }], { by: (item) => item.age })).toEqualTypeOf<{ age: number }>()
expectTypeOf(kw.generic(<T>(item?: T) => [item!], ['item?'])({ item: 1 })).toEqualTypeOf<number[]>()

// A rest parameter alone
const listOf = kw.generic(<T>(...items: T[]) => items, ['...items'])
expectTypeOf(listOf(1, 2)).toEqualTypeOf<number[]>()
expectTypeOf(listOf({ items: ['a'] })).toEqualTypeOf<string[]>()
// @ts-expect-error itmes
listOf({ itmes: ['a'] })

// A function whose parameters say nothing still has its names checked.
declare const loose: (...values: unknown[]) => unknown
const pairUp = kw.generic(loose, ['left', 'right'])
pairUp({ left: 1, right: 'a' })
// @ts-expect-error rihgt
pairUp({ left: 1, right: 'a', rihgt: 'a' })
