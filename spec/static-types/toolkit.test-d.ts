import { expect, use } from 'chai'
import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { brand, define, kw, type KwError, overload, param, signatureOf } from 'keywise'
import { keywiseChai } from 'keywise/chai'
import { invoke, match } from 'keywise/fp'
import * as jitless from 'keywise/jitless'

const Width = brand('Width', t.number)
const Height = brand('Height', t.number)
declare function rect(width: number, height: number, fill?: string): string
const list = [param('width', Width), param('height', Height), 'fill?'] as const
const draw = kw(rect, list)

// Options
kw(rect, list, { missing: 'zero' })()
kw(rect, ['width', 'height'], { missing: 'undefined' })({ height: 1 })
// @ts-expect-error 'undefined' is not assignable
kw(rect, list, { missing: 'zero' })({ width: undefined })
// @ts-expect-error Missing argument: 'height'
kw(rect, ['width', 'height'], { missing: 'zero' })(1)
kw(rect, list, { unknown: 'ignore' })({ width: 1, height: 2, other: 3 })
// @ts-expect-error 'width' is out of order
kw(rect, list, { ordered: true })(Height(2), Width(1))
expectTypeOf(kw(rect, { unknown: 'warn' })(1)).toEqualTypeOf<string>()
const repeat = (times: number, text: string) => text.repeat(times)
kw(repeat, [Number, String], { route: false })(2, 'a')
kw(rect, list, { route: false })(Height(2), 1)
// @ts-expect-error the parameter at index 0
kw(repeat, [Number, String], { route: false })('a', 2)
// @ts-expect-error "to"
kw(repeat, [param('to', Number), param('to', String)], { route: false })({ to: ['a', 2] })

// Shared labels
const sized = kw(rect, [param('size', Width), param('size', Height)])
sized({ size: [Height(2), Width(1)] })
sized({ size: [1, 2] })
// @ts-expect-error Missing argument: 'size'
sized({ size: [1] })

// kw.methods
const math = kw.methods(Math, { pow: ['base', 'exponent'] })
expectTypeOf(math.pow({ base: 2, exponent: 3 })).toEqualTypeOf<number>()
// @ts-expect-error Property 'exponent' is missing
math.pow({ base: 2 })
// @ts-expect-error The object has no method 'pwo'
kw.methods(Math, { pwo: ['base'] })
const shapes = kw.methods({ rect }, { rect: [param('width', Width), 'height'] })
// @ts-expect-error Missing argument: 'height'
shapes.rect(Width(1))
kw.methods({ rect }, { rect: [param('width', Width), 'height'] }, { unknown: 'ignore' }).rect(1, 2, { other: 3 })
// @ts-expect-error The type of 'width' does not fit
kw.methods({ rect }, { rect: [param('width', String), 'height'] })
expectTypeOf(kw.methods({ rect, size: 1 })).toHaveProperty('rect').returns.toEqualTypeOf<string>()
expectTypeOf(kw.methods({ rect }, { unknown: 'warn' }).rect(1)).toEqualTypeOf<string>()

// partial and curry
const tall = draw.partial({ height: 9 })
tall(1, 'red')
tall({ width: 1, height: 2 })
tall(Height(2), 1)
// @ts-expect-error Missing argument: 'width'
tall()
// @ts-expect-error "fill"
tall(1, 2)
// @ts-expect-error Did you mean to write 'width'?
draw.partial({ widht: 1 })
expectTypeOf(tall.partial(1)()).toEqualTypeOf<string>()
expectTypeOf(draw.curry({ fill: 'red' })(Height(2))(1)).toEqualTypeOf<string>()
expectTypeOf(draw.curry(1)).not.toEqualTypeOf<string>()

// define
const label = define([Width, param('unit', t.string, { default: 'px' }), param('note?', String), param('...dates', Date)], (named, of) => {
  expectTypeOf(named).toEqualTypeOf<{ unit: string; note: string | undefined; dates: Date[] }>()
  expectTypeOf(of(Width)).toEqualTypeOf<number>()
  // @ts-expect-error not assignable
  of(Height)
  return `${of(Width)}${named.unit}`
})
expectTypeOf(label(Width(1), { unit: 'em' })).toEqualTypeOf<string>()
// @ts-expect-error Type 'number' is not assignable to type 'string'
label(1, { unit: 1 })
define([param('from', Date), param('to', Date)], (_, of) => {
  expectTypeOf(of(Date, 'to')).toEqualTypeOf<Date>()
  // @ts-expect-error add a label
  of(Date)
})

// overload
const either = overload(draw, kw((radius: number) => radius, ['radius']))
expectTypeOf(either({ radius: 1 })).toEqualTypeOf<number>()
expectTypeOf(either(1, 2)).toEqualTypeOf<string>()
// @ts-expect-error No overload matches this call
either({ side: 1 })
const unrouted = overload(kw(repeat, [Number, String]), kw((text: string, times: number) => times, [String, Number]))
expectTypeOf(unrouted(2, 'a')).toEqualTypeOf<string>()
expectTypeOf(unrouted('a', 2)).toEqualTypeOf<number>()
expectTypeOf(overload(kw(repeat, [Number, String]), draw)('a', 2)).toEqualTypeOf<string>()

// The other entries
expectTypeOf(match(draw, 1)).toEqualTypeOf<Either<KwError, unknown[]>>()
expectTypeOf(invoke(draw, {})).toEqualTypeOf<Either<KwError, string>>()
expectTypeOf(invoke(either, {})).toEqualTypeOf<Either<KwError, string | number>>()
// @ts-expect-error not assignable
invoke(rect, {})
expectTypeOf(jitless.kw).toEqualTypeOf(kw)
expectTypeOf(signatureOf(draw).parameters[0]!.label).toEqualTypeOf<string | undefined>()
use(keywiseChai)
expect(draw).withArgs(1).to.refuse('missing', 'height').and.not.bindTo({ width: 1 })
// @ts-expect-error ProblemCode
expect(draw).withArgs(1).to.refuse('absent')
