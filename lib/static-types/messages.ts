import type { Tuple } from './list/entry.js'
import type { Title } from './list/listed.js'
import type { Slot } from './list/slots.js'

// A mistake is reported by asking for a type that spells it out, which the compiler then prints.
// None of these types has a name by then: a conditional type leaves no alias on its result.

declare const mistake: unique symbol
declare const wrongTypeFor: unique symbol

/** An object type that no value has, or `never` if there is no reason. */
export type Refusal<Reason> = [Reason] extends [never] ? never : { [mistake]: Reason }

/** Added to the type that a value misses, it puts the parameter's name in the error. */
export type WrongTypeFor<Name> = Name extends unknown ? { [wrongTypeFor]: Name } : never

/** A sentence about each of the slots `S`, whose title takes the place of `%`. */
export interface About<S, Text> {
  slots: S
  text: Text
}

/** The sentences for the faults of a list, or of a call through it. */
export type Say<L extends Tuple, Fault> =
  Fault extends About<infer S extends Slot, `${infer Before}%${infer After}`>
    ? `${Before}${Title<L, S>}${After}`
    : Fault

/** `never`, if there is no such slot. */
export type Each<S, Text> = [S] extends [never] ? never : About<S, Text>

export type Missing<S> = Each<S, 'Missing argument: %'>
export type Doubled<S> = Each<S, '% is given twice'>
export type OutOfOrder<S> = Each<S, '% is out of order'>
export type Ambiguous<S> = Each<S, 'Ambiguous: this could be %'>
export type Foreign<Name> =
  `No parameter takes the brand ${string extends Name ? 'given here' : Name & string}`
export type Surplus = 'No position is left for this value: remove it or pass it by name'
export type MayBeNames = 'A last object is read as the names: name it or put {} after it'
export type EmptyNames<S> = Each<
  S,
  'A last {} is read as no names. To pass it as %, name it or mark that entry with takesObject'
>
export type ObjectAsValue =
  'To pass an object as a value, name it, put {} after it, or mark its entry with takesObject'
export type UnknownName<Key extends string> = `Unknown name '${string extends Key ? '…' : Key}'`
export type NamedPositional<Key extends string> = `'${Key}' is positional-only`
export type BadSpread = 'An array can be spread only into a rest parameter'
