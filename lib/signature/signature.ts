import { printable, quote } from '../errors/safe-text.js'
import type { Chain } from '../support/chain.js'
import { inheritNothing } from '../support/objects.js'
import { brandOf } from '../support/tags.js'
import type { RuntimeType } from '../runtime-types/runtime-type.js'
import type { Options } from '../static-types/options.js'
import type { ParameterKind } from '../static-types/signature.js'

export const MAX_PARAMETERS = 255

export type Test = (value: unknown) => boolean

export interface Parameter {
  readonly index: number
  readonly label: string | undefined
  /** Other names that it answers to. */
  readonly aliases: readonly string[]
  readonly kind: ParameterKind
  readonly optional: boolean
  readonly type: RuntimeType | undefined
  /** Tests a bare value against the type. */
  readonly test: Test | undefined
  /** The type comes from `design:paramtypes`. */
  readonly isHint: boolean
  /** A value given by name is checked against the type. */
  readonly checksNamed: boolean
  /** A bare value can reach it. */
  readonly takesBare: boolean
  /** A last plain object that falls on it is its value, unless a key names an open parameter. */
  readonly takesObject: boolean
  /** The function's text suggests that it takes an object, and no list says either way. */
  readonly isObjectInSource: boolean
  /** It is a pattern with a default, which a last `{}` must not replace: that still means no names. */
  readonly leavesEmptyObject: boolean
  readonly description: string | undefined
  /** `partial` gave it a value, which `fallback` returns. */
  readonly isFixed: boolean
  /** Makes the value for a call that omits it. */
  readonly fallback: (() => unknown) | undefined
  /** `fallback` runs the user's code. */
  readonly hasFactory: boolean
}

/** Everything that the binder needs to know about a function. */
export interface Signature {
  readonly name: string
  readonly parameters: readonly Parameter[]
  /** The parameters behind each label and alias: several for a shared label. */
  readonly names: ReadonlyMap<string, readonly Parameter[]>
  /** The parameters that a bare value can reach, in order. */
  readonly positions: readonly Parameter[]
  readonly rest: Parameter | undefined
  readonly keywords: Parameter | undefined
  /** The first position at which a last plain object holds the names. */
  readonly namesFrom: number
  readonly options: Required<Options>
  /** Set when the labels were read from source: why they may not be the author's. */
  readonly caveat: string | undefined
  /** For labels from source: why a name that the author wrote may be unknown. */
  readonly renameCaveat: string | undefined
  /** The unknown names that `unknown: 'warn'` has reported. */
  readonly warned: Set<string> | undefined
  /** The rest values and the collected names that `partial` fixed. */
  readonly items: Chain<unknown> | undefined
  readonly extras: Chain<readonly [string, unknown]> | undefined
  /** The names of a generated function's other overloads. One that is `undefined` is dropped. */
  readonly siblingNames: ReadonlySet<string> | undefined
}

/** What only some signatures have. */
type Particulars = Pick<
  Signature,
  'caveat' | 'renameCaveat' | 'warned' | 'items' | 'extras' | 'siblingNames'
>

/** A signature without its parameters and their look-up tables. */
export type SignatureHead = Pick<Signature, 'name' | 'options'> & Partial<Particulars>

/** Completes a signature with the look-up tables that follow from its parameters. */
export function withParameters(head: SignatureHead, parameters: readonly Parameter[]): Signature {
  const groups = Object.create(null) as Record<string, Parameter[]>
  for (const parameter of parameters) {
    if (!takesName(parameter)) continue
    // `push` would reserve room for 16 more in each group.
    for (const name of namesOf(parameter)) {
      groups[name] = groups[name] ? [...groups[name], parameter] : [parameter]
    }
  }
  // V8 compares a string that has been a key by its address, and any other letter by letter.
  const names = new Map(Object.entries(groups))
  const keywords = parameters.find(({ kind }) => kind === 'keywords')
  const open = parameters.filter(({ takesBare }) => takesBare)
  const positions = open.length < parameters.length ? open : parameters
  const lastRequiredValue = positions.findLastIndex(
    ({ kind, optional }) => kind === 'positional-only' && !optional,
  )
  // Spelt out, so that all signatures have one hidden class.
  const { name, options, caveat, renameCaveat, warned, items, extras, siblingNames } =
    inheritNothing(head)
  return {
    name,
    options,
    caveat,
    renameCaveat,
    warned,
    items,
    extras,
    siblingNames,
    parameters,
    names,
    positions,
    rest: parameters.find(({ kind }) => kind === 'rest'),
    keywords,
    namesFrom: names.size || keywords ? lastRequiredValue + 1 : Infinity,
  }
}

export const namesOf = ({ label, aliases }: Parameter): readonly string[] =>
  label === undefined ? aliases : [label, ...aliases]

export const takesName = ({ kind }: Parameter): boolean =>
  kind !== 'positional-only' && kind !== 'keywords'

/** Whether some name reaches it. */
export const isNamed = (parameter: Parameter): boolean =>
  takesName(parameter) && namesOf(parameter).length > 0

/** Rest and `**` gather values, so they are never missing and never full. */
export const collects = ({ kind }: Parameter): boolean => kind === 'rest' || kind === 'keywords'

/** A rest parameter and a shared label take an array by name. */
export const takesArray = (group: readonly Parameter[] | undefined): boolean =>
  !!group && (group.length > 1 || collects(group[0]!))

/** The test that a bare value must pass, if any. */
export const testOf = (parameter: Parameter, byName: boolean): Test | undefined =>
  byName && !parameter.checksNamed ? undefined : parameter.test

export function accepts(parameter: Parameter, value: unknown, byName: boolean): boolean {
  const brand = brandOf(value)
  if (brand) return brand === parameter.type?.declared
  const test = testOf(parameter, byName)
  return !test || test(value)
}

/** As much of a signature as is shown. */
export interface Outline {
  readonly name: string
  readonly parameters: readonly Pick<Parameter, 'label' | 'kind' | 'optional' | 'type'>[]
}

/** The signature as messages and `signatureOf` print it, such as `rect(width: Width, fill?)`. */
export function formatSignature({ name, parameters }: Outline): string {
  const parts = parameters.map(({ label = '', kind, optional, type }) => {
    const prefix = kind === 'rest' ? '...' : kind === 'keywords' ? '**' : ''
    const shown = /^[\p{ID_Continue}$]*$/u.test(label) ? printable(label) : quote(label)
    const typeName = type?.declared ? printable(type.name) : ''
    const mark = optional && kind !== 'rest' ? '?' : ''
    return prefix + (shown || typeName || '_') + mark + (shown && typeName ? `: ${typeName}` : '')
  })
  const star = parameters.findIndex(({ kind }) => kind === 'keyword-only')
  const slash = parameters.findLastIndex(({ kind, label }) => kind === 'positional-only' && label)
  if (star >= 0) parts[star] = `*, ${parts[star]}`
  if (slash >= 0) parts[slash] += ', /'
  return `${printable(name)}(${parts.join(', ')})`
}
