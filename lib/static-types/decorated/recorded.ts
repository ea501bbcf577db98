import type { ArityOf } from '../list/arity.js'
import type { Marker, SomeParam, Tuple } from '../list/entry.js'
import type { FormsOf } from '../list/form.js'
import type { Empty, Same } from '../logic.js'
import type { Param } from '../param.js'
import type { Blank, ItemAfter } from '../tuples.js'

/** The list and the options that the decorators give a function. */
export interface Recorded<L = unknown, O = unknown> {
  list: L
  options: O
}

/**
 * Reads one entry of the member. It is a list, or else an object that also holds the decorator's
 * `options`, and the function's `parameters` where the list does not show them.
 */
export type RecordedAs<Entry, Params> = Entry extends Tuple
  ? IfCurrent<ListOf<Entry>, Params, Recorded<ListOf<Entry>, Empty>>
  : Entry extends { list: infer List }
    ? IfCurrent<
        Entry extends { parameters: infer Seen } ? Seen : ListOf<List>,
        Params,
        Recorded<ListOf<List>, Entry extends { options: infer O } ? O : Empty>
      >
    : never

/** In the member, a tuple stands for the arguments of `param()`. */
type ListOf<Written> = { readonly [At in keyof Written]: ItemOf<Written[At]> }

type ItemOf<Item> = Item extends Tuple
  ? Param<
      Extract<ItemAfter<Item, []>, string>,
      TypeIn<ItemAfter<Item, [unknown]>>,
      Blank<Item> extends [0, 0] ? Empty : ItemAfter<Item, [unknown, unknown]>
    >
  : Item

/** A type that is not in scope at the class is named through the `param()` that holds it. */
type TypeIn<T> = T extends SomeParam ? T['~param']['type'] : T

/** `Result`, if the function still has the number of parameters and the marks that sync saw. */
type IfCurrent<Seen, Params, Result> = Params extends Tuple
  ? Same<ImpliedArity<FormsOf<Seen>>, ArityOf<Params>> extends true
    ? Result
    : 'stale'
  : never

/** A conditional type, so that the compiler works it out once for all the lists of one form. */
type ImpliedArity<Forms> = Forms extends unknown ? ArityOf<Implied<Forms>> : never

/** The parameters of a function that a list of this form describes in full. */
type Implied<Forms, Done extends Tuple = []> = Forms extends readonly [infer Item, ...infer More]
  ? Item extends Marker
    ? Implied<More, Done>
    : Item extends { text: `...${string}` }
      ? [...Done, ...0[]]
      : Implied<More, Item extends { text: `${string}?` } ? [...Done, 0?] : [...Done, 0]>
  : Done
