import type { Tuple } from './entry.js'
import type { Slot, Slots } from './slots.js'

/** The indexes of a function's parameters and of its required ones, as the strings that key them. */
export interface Arity<Declared = string, Required = string, HasRest = boolean> {
  declared: Declared
  required: Required
  hasRest: HasRest
}

/** A conditional type, so that the compiler lists the keys once for each function. */
export type IndexesOf<Params> = keyof Params extends infer Keys ? Keys & `${number}` : never

export type ArityOf<
  Params extends Tuple,
  Declared = IndexesOf<Params>,
> = number extends Params['length']
  ? Common<Declared, RequiredIn<Params, Declared>, true>
  : // An index that is also a length is that of an optional parameter.
    Common<Declared, Exclude<Declared, `${Params['length']}`>, false>

/** Given bare type parameters, the compiler makes one type of equal arities. */
type Common<Declared, Required, HasRest> = HasRest extends unknown
  ? Arity<Declared, Required, HasRest>
  : never

type RequiredIn<Params, Index> = Index extends string
  ? Params extends Record<Index, unknown>
    ? Index
    : never
  : never

/** What the function has at a slot's position. */
export type Position<S extends Slot, A extends Arity> = `${S['index']}` extends A['required']
  ? 'required'
  : `${S['index']}` extends A['declared']
    ? 'optional'
    : A['hasRest'] extends true
      ? 'rest'
      : 'absent'

/** The slots at which the function has a parameter of this kind. */
export type Facing<S extends Slot, A extends Arity, Kind> = S extends unknown
  ? Position<S, A> extends Kind
    ? S
    : never
  : never

/** The slots that the list calls optional, with no default, and the function does not. */
export type Overmarked<Forms extends Tuple, A extends Arity> = A extends unknown
  ? Facing<
      Exclude<Extract<Slots<Forms>, { optional: true; defaulted: false }>, { kind: 'rest' }>,
      A,
      'required'
    >
  : never
