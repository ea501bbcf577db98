import type { Callable, MethodKey } from './callable.js'
import type { List } from './list/entry.js'
import type { Empty, Inferring } from './logic.js'
import type { Methods } from './methods.js'
import type { Options } from './options.js'
import type { Vetted, Wrapped } from './wrapped.js'

type Method<Owner, Key> = Key extends keyof Owner ? NonNullable<Owner[Key]> : never

type ListOrOptions<F, Given> = Given extends readonly unknown[]
  ? Vetted<F, Given>
  : Options | undefined

type ForListOrOptions<F, Given> = Given extends readonly unknown[]
  ? Wrapped<F, Given, Empty>
  : Wrapped<F, undefined, Empty>

/** There is one signature for each number of arguments, so that an error is about one form only. */
export interface Kw {
  /** Wraps a function or a class, with the names that its source or its decorators give. */
  <F extends Callable>(fn: F): Wrapped<F, undefined, Empty>

  /** Wraps a function or a class with a list or with options, or a method by its key. */
  <Subject extends Empty, const Second extends List | Options | keyof Subject | undefined>(
    subject: Subject,
    listOrOptionsOrKey: Inferring<
      Second,
      [Second] extends [PropertyKey]
        ? MethodOrKeys<Subject, Second>
        : Subject extends Callable
          ? ListOrOptions<Subject, Second>
          : MethodKey<Subject>
    >,
  ): [Second] extends [PropertyKey]
    ? Wrapped<Method<Subject, Second>, undefined, Empty>
    : ForListOrOptions<Subject, Second>

  /** Wraps a function or a class with a list and options, or a method with a list or options. */
  <
    Subject extends Empty,
    const Second extends List | keyof Subject | undefined,
    const Third extends List | Options | undefined,
  >(
    subject: Subject,
    listOrKey: Inferring<
      Second,
      [Second] extends [PropertyKey]
        ? MethodOrKeys<Subject, Second>
        : Subject extends Callable
          ? Vetted<Subject, Second>
          : MethodKey<Subject>
    >,
    listOrOptions: Inferring<
      Third,
      [Second] extends [PropertyKey]
        ? ListOrOptions<Method<Subject, Second>, Third>
        : Options | undefined
    >,
  ): [Second] extends [PropertyKey]
    ? ForListOrOptions<Method<Subject, Second>, Third>
    : Wrapped<Subject, Second, Third>

  /** Wraps a method with a list and options. */
  <
    Owner extends Empty,
    const Key extends keyof Owner,
    const L extends List | undefined,
    const O extends Options | undefined,
  >(
    object: Owner,
    key: Inferring<Key, MethodOrKeys<Owner, Key>>,
    list: Inferring<L, Vetted<Method<Owner, Key>, L>>,
    options: Inferring<O, Options | undefined>,
  ): Wrapped<Method<Owner, Key>, L, O>

  /**
   * Wraps an API at once: the methods that `lists` names, or else all of them.
   *
   * @example
   * const math = kw.methods(Math, { pow: ['base', 'exponent'] })
   * math.pow({ exponent: 3, base: 2 }) // 8
   */
  readonly methods: Methods
}

/** Spares the compiler a look at every member when the key is right. */
type MethodOrKeys<Owner, Key> = Method<Owner, Key> extends Callable ? Key : MethodKey<Owner>
