import type { Callable } from './callable.js'
import type { List } from './list/entry.js'
import type { DecoratorFault, IsOpaque } from './list/list-fault.js'
import type { ListedFor } from './list/listed.js'
import type { Overloads } from './list/overloads.js'
import type { PickOverloads } from './list/pick-overloads.js'
import type { Or } from './logic.js'
import type { Options } from './options.js'
import type { UnlessStuck } from './put-off.js'

type Fault<F, L> =
  IsOpaque<L> extends true
    ? never
    : [F] extends [Callable]
      ? PickOverloads<Overloads<F>, L> extends [infer First, ...unknown[]]
        ? DecoratorFault<ListedFor<First, L>>
        : never
      : never

/** The compiler puts off judging some generic methods for good. `keywise sync` still checks those. */
type Verdict<F, L> = UnlessStuck<Or<Fault<F, L>, unknown>, unknown, F>

/**
 * A decorator for a class or a method, in legacy or standard mode, that checks it against `L`.
 *
 * @example
 * const addressed: ListDecorator<readonly ['to']> = signature(['to'])
 */
export interface ListDecorator<L> {
  <F extends object>(
    subject: F & Verdict<F, L>,
    context?: { readonly kind: 'class' | 'method' },
  ): void
  <F>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<F> & Verdict<F, L>,
  ): void
}

/**
 * The type of `signature`.
 *
 * @example
 * const listed: SignatureDecorator = signature
 */
export interface SignatureDecorator {
  <const L extends List>(list: L, options?: Options): ListDecorator<L>
  (subject: { readonly prototype: unknown }, context?: { readonly kind: 'class' | 'method' }): void
  (target: object, key: string | symbol, descriptor: PropertyDescriptor): void
  (options?: Options): ListDecorator<undefined>
  (list: undefined, options: Options): ListDecorator<undefined>
}
