import type { Callable, MethodKey } from './callable.js'
import type {
  ClassReceiver,
  MethodReceiver,
  WrappedFunction,
  WrappedMethod,
} from './decorated/use.js'
import type { Generic } from './generic.js'
import type { List } from './list/entry.js'
import type { Empty, Inferring, InferringFor } from './logic.js'
import type { Method, WithMembers } from './infer-members.js'
import type { Methods } from './methods.js'
import type { Options } from './options.js'
import type { Vetted } from './wrapped.js'

/** Spares the compiler a look at every member when the key is right. */
type VettedKey<Members, Key, F = Method<Members, Key>> = InferringFor<
  F,
  Key,
  F extends Callable ? Key : MethodKey<Members>
>

/** The second argument of `kw`: a key, or else `ForFunction` if there is a function before it. */
type KeyOr<ForFunction, Subject, Members, Given> = [Given] extends [PropertyKey]
  ? VettedKey<Members, Given>
  : InferringFor<Subject, Given, Subject extends Callable ? ForFunction : MethodKey<Members>>

type ListOrOptions<F, Given> = Given extends readonly unknown[]
  ? Vetted<F, Given>
  : Options | undefined

type ListIn<Given> = Given extends readonly unknown[] ? Given : undefined

type OptionsIn<Given> = Given extends readonly unknown[] | undefined ? Empty : Given

type Receiver<Subject, Members, Second, Third> = [Second] extends [PropertyKey]
  ? [Third] extends [readonly unknown[]]
    ? unknown
    : MethodReceiver<Members, Second>
  : [Second] extends [readonly unknown[]]
    ? unknown
    : ClassReceiver<Subject, Second>

/**
 * The type of `kw`. It has one signature for each number of arguments, so that an error is about one
 * form only.
 *
 * @example
 * const wrap: Kw = kw
 */
export interface Kw {
  /** Wraps a function or a class, with the names that its source or its decorators give. */
  <F extends Callable, Gate = true>(
    this: ClassReceiver<F, Gate>,
    fn: F,
  ): WrappedFunction<F, undefined, Empty, Gate>

  /** Wraps a function or a class with a list or with options, or a method by its key. */
  <Subject extends Empty, Members, const Second extends List | Options | PropertyKey | undefined>(
    this: Receiver<Subject, Members, Second, undefined>,
    subject: WithMembers<Subject, Members>,
    listOrOptionsOrKey: KeyOr<ListOrOptions<Subject, Second>, Subject, Members, Second>,
  ): [Second] extends [PropertyKey]
    ? WrappedMethod<Members, Second, undefined, Empty>
    : WrappedFunction<Subject, ListIn<Second>, OptionsIn<Second>>

  /** Wraps a function or a class with a list and options, or a method with a list or options. */
  <
    Subject extends Empty,
    Members,
    const Second extends List | PropertyKey | undefined,
    const Third extends List | Options | undefined,
  >(
    this: Receiver<Subject, Members, Second, Third>,
    subject: WithMembers<Subject, Members>,
    listOrKey: KeyOr<Vetted<Subject, Second>, Subject, Members, Second>,
    listOrOptions: [Second] extends [PropertyKey]
      ? InferringFor<Method<Members, Second>, Third, ListOrOptions<Method<Members, Second>, Third>>
      : Options | undefined,
  ): [Second] extends [PropertyKey]
    ? WrappedMethod<Members, Second, ListIn<Third>, OptionsIn<Third>>
    : WrappedFunction<Subject, Second, Third>

  /** Wraps a method with a list and options. */
  <
    Members,
    const Key extends PropertyKey,
    const L extends List | undefined,
    const O extends Options | undefined,
  >(
    this: Receiver<unknown, Members, Key, L>,
    object: WithMembers<Empty, Members>,
    key: VettedKey<Members, Key>,
    list: InferringFor<Method<Members, Key>, L, Vetted<Method<Members, Key>, L>>,
    options: Inferring<O, Options | undefined>,
  ): WrappedMethod<Members, Key, L, O>

  /**
   * Wraps an API at once: the methods that `lists` names, or else all of them.
   *
   * @example
   * const math = kw.methods(Math, { pow: ['base', 'exponent'] })
   * math.pow({ exponent: 3, base: 2 }) // => 8
   */
  readonly methods: Methods

  /**
   * Wraps a generic function and keeps its type parameters. The result has no members in its type.
   *
   * @example
   * const repeat = kw.generic(<T>(item: T, times: number) => Array<T>(times).fill(item), ['item', 'times'])
   * const words: string[] = repeat({ times: 2, item: 'a' })
   */
  readonly generic: Generic
}
