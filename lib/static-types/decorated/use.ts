import type { IsNever, IsUnion, Or } from '../logic.js'
import type { Method } from '../infer-members.js'
import type { Refusal } from '../messages.js'
import type { Merged } from '../rewrap.js'
import type { UnlessStuck } from '../put-off.js'
import type { Wrapped } from '../wrapped.js'
import type { OfConstructor, OfMethod } from './find.js'
import type { MirrorOf, PrototypeOf } from './lists.js'
import type { Recorded } from './recorded.js'

// What a use of `kw` makes of the member. A list `L` at the use wins, so the member is then not read.
// `Gate` is any type that is known by the time of the call: see `IsStuck`.

/** What `kw` returns for a function or a class. */
export type WrappedFunction<F, L, O, Gate = L> = [L] extends [undefined]
  ? WrappedAs<F, ForClass<F, Gate>, O>
  : Wrapped<F, L, O>

/** What `kw` returns for a method. */
export type WrappedMethod<Members, Key, L, O> = [L] extends [undefined]
  ? WrappedAs<Method<Members, Key>, ForMethod<Members, Key>, O>
  : Wrapped<Method<Members, Key>, L, O>

type WrappedAs<F, Found, O> = Found extends Recorded
  ? Wrapped<F, Found['list'], Merged<Found['options'], O>>
  : Wrapped<F, undefined, O>

/** The `this` of a use. A stale member is no fault of an argument, so `this` takes the blame. */
export type ClassReceiver<F, Gate> = Or<FaultIn<ForClass<F, Gate>, 'the constructor'>, unknown>

/** The same for a use that wraps the methods `Keys` with no list. */
export type MethodReceiver<Members, Keys> =
  MayBeDecorated<Members> extends true ? Or<MethodFault<Members, Keys>, unknown> : unknown

type MethodFault<Members, Keys> = Keys extends string | number
  ? FaultIn<ForMethod<Members, Keys>, `'${Keys}'`>
  : never

type FaultIn<Found, Title extends string> = Found extends 'stale'
  ? Refusal<`The parameters of ${Title} have changed. Run: keywise sync --fix`>
  : never

/** Nothing counts as recorded for a class whose type is a type parameter of the caller's. */
type ForClass<F, Gate> = UnlessStuck<
  HasMember<PrototypeOf<F>> extends true ? OnlyOne<F, OfConstructor<F>> : undefined,
  undefined,
  Gate
>

type ForMethod<Members, Key> =
  MayBeDecorated<Members> extends true
    ? OnlyOne<Key, OfMethod<Members, Key, Method<Members, Key>>>
    : undefined

type HasMember<Instance> = IsNever<MirrorOf<Instance>> extends true ? false : true

type MayBeDecorated<Members> =
  HasMember<Members> extends true ? true : HasMember<PrototypeOf<Members>>

/** A union of classes or of keys has no one list. */
type OnlyOne<Subject, Found> = true extends IsUnion<Subject> ? undefined : Or<Found, undefined>
