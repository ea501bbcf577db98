import type { Callable, MethodKey } from './callable.js'
import type { MethodReceiver, WrappedMethod } from './decorated/use.js'
import type { List } from './list/entry.js'
import type { Empty, Flat, Inferring, InferringFor } from './logic.js'
import type { Method, WithMembers } from './infer-members.js'
import type { Refusal } from './messages.js'
import type { Options } from './options.js'
import type { Vetted } from './wrapped.js'

type Lists = { readonly [key: PropertyKey]: List | undefined }

type VettedList<F, L, Key> = InferringFor<
  F,
  L,
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- loose typings have such members
  F extends Callable | Function
    ? Vetted<F, L>
    : Refusal<`The object has no method '${Key & string}'`>
>

type VettedLists<Owner, Given> = {
  [Key in keyof Given]: VettedList<Method<Owner, Key>, Given[Key], Key>
}

/** Lists that hold a `param()` call have no type on the compiler's first pass either. */
type InferringLists<Owner, Given, Expected> = Lists extends Given
  ? Given
  : InferringFor<Owner, Given, Expected>

type Listed<Owner, Given, O> = Flat<{
  -readonly [Key in keyof Given]: WrappedMethod<Owner, Key, Given[Key], O>
}>

type Unlisted<Owner, O> = Flat<{
  readonly [Key in MethodKey<Owner>]: WrappedMethod<Owner, Key, undefined, O>
}>

type IsOptions<Given> = [Extract<Given[keyof Given], string | boolean>] extends [never]
  ? false
  : true

/** The keys of the methods that are wrapped with no list at the use. */
type UnlistedKeys<Owner, Given> = Given extends undefined
  ? keyof Owner
  : IsOptions<Given> extends true
    ? keyof Owner
    : { [Key in keyof Given]: Given[Key] extends undefined ? Key : never }[keyof Given]

type Receiver<Owner, Given> = MethodReceiver<Owner, UnlistedKeys<Owner, Given>>

/**
 * The type of `kw.methods`.
 *
 * @example
 * const wrapAll: Methods = kw.methods
 */
export interface Methods {
  <Owner>(
    this: Receiver<Owner, undefined>,
    object: WithMembers<object, Owner>,
  ): Unlisted<Owner, Empty>
  <Owner, const Given extends Lists | Options>(
    this: Receiver<Owner, Given>,
    object: WithMembers<object, Owner>,
    listsOrOptions: InferringLists<
      Owner,
      Given,
      IsOptions<Given> extends true ? Options : VettedLists<Owner, Given>
    >,
  ): IsOptions<Given> extends true ? Unlisted<Owner, Given> : Listed<Owner, Given, Empty>
  <Owner, const Given extends Lists | undefined, const O extends Options | undefined>(
    this: Receiver<Owner, Given>,
    object: WithMembers<object, Owner>,
    lists: InferringLists<Owner, Given, VettedLists<Owner, Given>>,
    options: Inferring<O, Options | undefined>,
  ): Given extends undefined ? Unlisted<Owner, O> : Listed<Owner, Given, O>
}
