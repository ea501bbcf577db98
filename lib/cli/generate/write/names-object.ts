import { ts, type Ts } from '../../project/compiler.js'
import type { Case } from '../lists/cases.js'
import { labelsOf } from '../lists/lists.js'
import { isRequired, type Parameter } from '../read/parameters.js'
import { block, documented, key, literal } from '../syntax.js'
import { asReadonly, orUndefined, union } from '../types/type-text.js'
import type { Context } from './signature.js'

/** The type of a names object. */
export interface Names {
  readonly type: string
  /** The names that every call gives. */
  readonly required: readonly string[]
  /** Whether `{}` is of that type. */
  readonly mayBeEmpty: boolean
}

/**
 * The names that follow `count` positions, narrowed to the calls that reach this overload at run time.
 * It is `undefined` if none does.
 */
export function writeNames(
  context: Context,
  count: number,
  refusesEmpty: boolean,
): Names | undefined {
  const { overload, overloads, types, subject, list, rivals } = context
  const open = overload.parameters.slice(count)
  const needed = labelsOf(open.filter((parameter) => isNeeded(subject.checker, parameter)))
  const reached = rivals.casesOf(list, count)
  const cases = refusesEmpty && !needed.length ? reached.flatMap(withSomeName(open)) : reached
  if (!cases.length) return undefined

  const inEvery = (part: keyof Case): string[] =>
    cases[0]![part].filter((name) => cases.every((each) => each[part].includes(name)))
  const [given, absent] = [inEvery('given'), inEvery('absent')]
  const labels = labelsOf(open).filter((label) => !absent.includes(label))
  const members = open.flatMap(({ label, isRest, doc }, at) => {
    if (label === undefined || absent.includes(label)) return []
    const text = types.parameters[count + at]!
    const type = isRest ? asReadonly(text) : text
    if (needed.includes(label)) return documented(doc, `${key(label)}: ${type};`)
    const mark = given.includes(label) ? '' : '?'
    return documented(
      doc,
      `${key(label)}${mark}: ${orUndefined(orInherited(context, label, type))};`,
    )
  })
  // Without these, the compiler may type a callback by an overload that it goes on to reject.
  const siblings = new Set(overloads.flatMap(({ parameters }) => labelsOf(parameters.slice(count))))
  const excluded = exclude([...siblings].filter((label) => !labels.includes(label)))
  if (excluded.length) members.push(excluded.join(' '))

  const isDocumented = members.some((member) => member.includes('\n'))
  const object = isDocumented ? block('{', members, '}') : onOneLine(members)
  const choices = cases.map((each) =>
    onOneLine([
      ...each.given.filter((name) => !given.includes(name)).map((name) => `${key(name)}: unknown;`),
      ...exclude(each.absent.filter((name) => !absent.includes(name))),
    ]),
  )
  return {
    type: choices.includes('{}') ? object : `${object} & (${union(choices)})`,
    required: [...needed, ...given],
    mayBeEmpty: !needed.length && cases.some((each) => !each.given.length),
  }
}

const onOneLine = (members: readonly string[]): string =>
  members.length ? `{ ${members.join(' ').slice(0, -1)} }` : '{}'

/** To the compiler every object has a `toString` and its kin, so such a name can never be absent. */
const isInherited = (label: string): boolean => label in Object.prototype && !label.startsWith('__')

const exclude = (labels: readonly string[]): string[] =>
  labels.filter((label) => !isInherited(label)).map((label) => `${key(label)}?: never;`)

const orInherited = ({ subject: { printer } }: Context, label: string, type: string): string =>
  isInherited(label)
    ? union([type, `${printer.references.global('Object')}[${literal(label)}]`])
    : type

/** Splits a case that `{}` would fit into one for each name that it could give. */
const withSomeName =
  (open: readonly Parameter[]) =>
  ({ given, absent }: Case): Case[] => {
    const free = labelsOf(open).filter((label) => !absent.includes(label))
    return given.length ? [{ given, absent }] : free.map((name) => ({ given: [name], absent }))
  }

/** A rest parameter must be given if it is a tuple that has a required item. */
const isNeeded = (checker: Ts.TypeChecker, parameter: Parameter): boolean =>
  isRequired(parameter) ||
  (parameter.isRest &&
    checker.isTupleType(parameter.type) &&
    !!((parameter.type as Ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Required))
