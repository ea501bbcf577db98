import type { List } from '../lists/lists.js'
import type { Rivals } from '../lists/rivals.js'
import type { Overload } from '../read/overloads.js'
import type { Parameter } from '../read/parameters.js'
import { documented, freeName } from '../syntax.js'
import { operand, orUndefined, union } from '../types/type-text.js'
import type { OverloadTypes, Subject } from '../types/overload-types.js'

/** An overload with all that is needed to write its forms. */
export interface Context {
  readonly subject: Subject
  readonly overload: Overload
  readonly types: OverloadTypes
  /** Every overload of the function, this one included. */
  readonly overloads: readonly Overload[]
  /** The parameters that take a last plain object as their value. */
  readonly takers: ReadonlySet<Parameter>
  /** The overload's own list, and all the lists as they compete for a call. */
  readonly list: List
  readonly rivals: Rivals
}

/** One parameter of a written signature. */
export interface Slot {
  readonly name: string
  readonly type: string
  readonly mark?: '?' | '...'
  /** Its type is narrower than the original's. */
  readonly isNarrowed?: boolean
}

/** One signature of a wrapper: an overload, with so many of its arguments given by position. */
export interface Form {
  readonly positions: readonly Slot[]
  /** The type of the names object. */
  readonly names?: string
  readonly doc: string
}

/** The first `count` parameters, all of which the call gives. */
export const leadingSlots = ({ overload, types }: Context, count: number): Slot[] =>
  overload.parameters.slice(0, count).map(({ name, optional }, at) => ({
    name: name ?? `arg${at}`,
    type: optional ? orUndefined(types.parameters[at]!) : types.parameters[at]!,
  }))

/** What makes a signature a construct signature. */
export type Prefix = '' | 'new ' | 'abstract new '

/** A class can be called without `new` too, unless it has call signatures of its own. */
export function writeCallsAndConstructors(
  contexts: readonly Context[],
  write: (contexts: readonly Context[], prefix: Prefix) => string[],
): string[] {
  const constructors = contexts.filter(({ overload }) => overload.constructs)
  const calls = contexts.filter(({ overload }) => !overload.constructs)
  return [...write(constructors, 'new '), ...write(calls.length ? calls : constructors, '')]
}

/** Writes a form as a member of an object type. An abstract constructor can only be a type of its own. */
export function writeForm(types: OverloadTypes, form: Form, prefix: Prefix): string {
  const positions = form.positions.map((slot, at) => admitGuarded(types, slot, at))
  const slots = [...positions, ...(form.names ? [{ name: 'names', type: form.names }] : [])]
  const names: string[] = []
  for (const { name } of slots) names.push(freeName(name, (each) => names.includes(each)))
  const parameters = slots.map(({ type, mark }: Slot, at) =>
    mark === '...' ? `...${names[at]}: ${type}` : `${names[at]}${mark ?? ''}: ${type}`,
  )
  if (types.self && !prefix) parameters.unshift(`this: ${types.self}`)
  const isAbstract = prefix === 'abstract new '
  const result = writeResult(types, positions, names)
  const signature = `(${parameters.join(', ')})${isAbstract ? ' =>' : ':'} ${result}`
  const whole = prefix + writeTypeParameters(types, signature) + signature
  return isAbstract ? `(${whole})` : documented(form.doc, `${whole};`)
}

/** A guard's type must fit its parameter. One that is safe in last place is simply let in. */
function admitGuarded({ guard }: OverloadTypes, slot: Slot, at: number): Slot {
  if (!slot.isNarrowed || guard?.at !== at || !guard.type || !guard.isSafe) return slot
  return { ...slot, type: union([slot.type, guard.type]), isNarrowed: false }
}

/** A guard can speak only of a parameter that is given by position. */
function writeResult(
  { guard, result }: OverloadTypes,
  positions: readonly Slot[],
  names: readonly string[],
): string {
  const slot = guard && positions[guard.at]
  if (!slot) return result
  const start = `${guard.asserts ? 'asserts ' : ''}${names[guard.at]}`
  if (!guard.type) return start
  const type = slot.isNarrowed ? `${operand(guard.type)} & ${operand(slot.type)}` : guard.type
  return `${start} is ${type}`
}

/** One that a form does not use gets an underscore, for `noUnusedParameters`. */
function writeTypeParameters({ typeParameters }: OverloadTypes, signature: string): string {
  if (!typeParameters.length) return ''
  const code = `${typeParameters.join(' ')} ${signature}`.replace(/\/\*\*[^]*?\*\//g, '')
  const words = code.match(/[\p{ID_Continue}$]+/gu)!
  const marked = typeParameters.map((text) =>
    text.replace(/^(const )?([^ ]+)/, (whole, modifier: string = '', name: string) =>
      words.indexOf(name) === words.lastIndexOf(name) ? `${modifier}_${name}` : whole,
    ),
  )
  return `<${marked.join(', ')}>`
}
