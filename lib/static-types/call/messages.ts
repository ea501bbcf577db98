import type { Slot } from '../list/slots.js'

declare const refused: unique symbol

/** No value has this type. It is there to make the compiler print `Reason`. */
export interface Refused<Reason> {
  readonly [refused]: Reason
}

/** `never`, if there is no reason. */
export type Refusing<Reason> = [Reason] extends [never] ? never : Refused<Reason>

/** Takes the same values as `Value`, and puts the parameter's name in the compiler's error. */
export type ValueFor<Name, Value> = Value | Refused<Name>

export type Missing<S extends Slot> = `Missing argument: ${S['title']}`
export type Doubled<S extends Slot> = `${S['title']} is given twice`
export type OutOfOrder<S extends Slot> = `${S['title']} is out of order`
export type Ambiguous<S extends Slot> = `Ambiguous: this could be ${S['title']}`
export type Foreign<Name> =
  `No parameter takes the brand ${string extends Name ? 'given here' : Name & string}`
export type Surplus = 'No position is left for this value: remove it or pass it by name'
export type MayBeNames = 'A last object is read as the names: name it or put {} after it'
export type UnknownName<Key> =
  `Unknown name '${Key & (string | number)}'. To pass an object as a value, name it or put {} after it`
export type NamedPositional<Key> = `'${Key & string}' is positional-only`
export type BadSpread = 'An array can be spread only into a rest parameter'
