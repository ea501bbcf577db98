import { ts, type Ts } from '../../project/compiler.js'
import { canBePlainObject, labelsOf, parameterAt } from '../lists/lists.js'
import { summaryOf } from '../read/jsdoc.js'
import { isAlwaysValue, isRequired, type Parameter } from '../read/overloads.js'
import { block, documented, key } from '../syntax.js'
import { asReadonly, orUndefined } from '../types/type-text.js'
import { type Context, type Form, leadingSlots } from '../write/signature.js'

/** The forms that end in names: one for each number of positions before them, down to none. */
export function namedForms(context: Context): Form[] {
  const { parameters, doc } = context.overload
  const forms: Form[] = []
  for (let count = parameters.length - 1; count >= 0; count--) {
    const open = parameters.slice(count)
    if (open.some(isAlwaysValue)) break
    if (!labelsOf(open).length) continue
    forms.push({
      positions: leadingSlots(context, count),
      names: writeNames(context, count),
      doc: count ? summaryOf(doc) : doc,
    })
  }
  return forms
}

/** The type of the names object that follows `count` positions. */
function writeNames(context: Context, count: number): string {
  const { overload, overloads, types, subject } = context
  const open = overload.parameters.slice(count)
  const labels = labelsOf(open)
  const isNeeded = (parameter: Parameter): boolean =>
    isRequired(parameter) || (parameter.isRest && needsItems(subject.checker, parameter.type))
  const refusesEmpty = !open.some(isNeeded) && isEmptyObjectMistakable(context, count)

  const members = open.flatMap((parameter, at) => {
    if (parameter.label === undefined) return []
    const text = types.parameters[count + at]!
    const type = parameter.isRest ? asReadonly(text) : text
    const mark = isNeeded(parameter) || (refusesEmpty && labels.length === 1) ? '' : '?'
    const member = `${key(parameter.label)}${mark}: ${isNeeded(parameter) ? type : orUndefined(type)};`
    return documented(parameter.doc, member)
  })
  // Without these, the compiler may type a callback by an overload that it goes on to reject.
  const siblings = new Set(overloads.flatMap(({ parameters }) => labelsOf(parameters.slice(count))))
  const excluded = [...siblings]
    .filter((label) => !labels.includes(label) && !(label in Object.prototype))
    .map((label) => `${key(label)}?: never;`)
  if (excluded.length) members.push(excluded.join(' '))

  const isDocumented = members.some((member) => member.includes('\n'))
  const names = isDocumented ? block('{', members, '}') : `{ ${members.join(' ').slice(0, -1)} }`
  if (!refusesEmpty || labels.length === 1) return names
  return `${names} & (${labels.map((label) => `{ ${key(label)}: unknown }`).join(' | ')})`
}

/** Whether a last `{}` could be meant as the next position's value, and would be dropped. */
export function isEmptyObjectMistakable(
  { subject, overload, overloads, takers }: Context,
  count: number,
): boolean {
  const takesPlain = (parameter: Parameter | undefined): boolean =>
    !!parameter && canBePlainObject(subject.checker, parameter.valueType)
  if (takesPlain(overload.parameters[count - 1])) return false
  return overloads
    .filter(({ fewest }) => fewest <= count + 1)
    .map((each) => parameterAt(each, count))
    .some((next) => takesPlain(next) && !takers.has(next!) && !isAlwaysValue(next!))
}

const needsItems = (checker: Ts.TypeChecker, rest: Ts.Type): boolean =>
  checker.isTupleType(rest) &&
  !!((rest as Ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Required)
