import type { Callable, ParametersOf } from './callable.js'
import type { List } from './list/entry.js'
import type { Position, TypeFault } from './list/entry-fault.js'
import type { IsOpaque, Omitted } from './list/list-fault.js'
import type { PickOverloads } from './list/pick-overloads.js'
import type { ShapeFault } from './list/shape-fault.js'
import type { Slot, Slots } from './list/slots.js'
import type { Or } from './logic.js'
import type { Options } from './options.js'

/** Optional marks are not checked here, since a `@param` that types cannot see may state them. */
type Fault<F, L> =
  IsOpaque<L> extends true
    ? never
    : [F] extends [Callable]
      ? PickOverloads<F, L> extends [infer First, ...unknown[]]
        ? Slots<L, ParametersOf<First>> extends infer All extends Slot[]
          ? Or<
              ShapeFault<L, All[number]> | SlotFault<All[number], ParametersOf<First>>,
              Omitted<All, ParametersOf<First>>
            >
          : never
        : never
      : never

type SlotFault<S extends Slot, Params> = S extends unknown
  ? Position<S, Params> extends 'absent'
    ? `The list is too long: the function has no parameter for ${S['title']}`
    : TypeFault<S>
  : never

/** A decorator for a class or a method, in legacy or standard mode, that checks it against `L`. */
export interface ListDecorator<L> {
  <F extends object>(
    subject: F & Or<Fault<F, L>, unknown>,
    context?: { readonly kind: 'class' | 'method' },
  ): void
  <F>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<F> & Or<Fault<F, L>, unknown>,
  ): void
}

export interface SignatureDecorator {
  <const L extends List>(list: L, options?: Options): ListDecorator<L>
  (subject: { readonly prototype: unknown }, context?: { readonly kind: 'class' | 'method' }): void
  (target: object, key: string | symbol, descriptor: PropertyDescriptor): void
  (options?: Options): ListDecorator<undefined>
  (list: undefined, options: Options): ListDecorator<undefined>
}
