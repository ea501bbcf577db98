import type { MethodKey } from './callable.js'
import type { List } from './list/entry.js'
import type { Empty, Flat, Inferring } from './logic.js'
import type { Options } from './options.js'
import type { Vetted, Wrapped } from './wrapped.js'

type Lists = { readonly [key: PropertyKey]: List | undefined }

type VettedLists<Owner, Given> = {
  [Key in keyof Given]: Key extends MethodKey<Owner>
    ? Vetted<NonNullable<Owner[Key]>, Given[Key]>
    : `The object has no method '${Key & string}'`
}

type Listed<Owner, Given, O> = Flat<{
  -readonly [Key in keyof Given]: Wrapped<NonNullable<Owner[Key & keyof Owner]>, Given[Key], O>
}>

type Unlisted<Owner> = Flat<{
  readonly [Key in MethodKey<Owner>]: Wrapped<NonNullable<Owner[Key]>, undefined, Empty>
}>

type IsOptions<Given> = [Extract<Given[keyof Given], string | boolean>] extends [never]
  ? false
  : true

export interface Methods {
  <Owner extends object>(object: Owner): Unlisted<Owner>
  <Owner extends object, const Given extends Lists | Options>(
    object: Owner,
    listsOrOptions: Inferring<
      Given,
      IsOptions<Given> extends true ? Options : VettedLists<Owner, Given>
    >,
  ): IsOptions<Given> extends true ? Unlisted<Owner> : Listed<Owner, Given, Empty>
  <
    Owner extends object,
    const Given extends Lists | undefined,
    const O extends Options | undefined,
  >(
    object: Owner,
    lists: Inferring<Given, VettedLists<Owner, Given>>,
    options: Inferring<O, Options | undefined>,
  ): Given extends undefined ? Unlisted<Owner> : Listed<Owner, Given, O>
}
