import { hasBody } from '../../declarations/declaration.js'
import { declaresAnything } from '../../declarations/records.js'
import type { Subject } from '../../declarations/subject.js'
import { hasSyntaxError, isStandardLibrary, type Ts } from '../../project/compiler.js'
import { placeOf } from '../../project/config.js'
import {
  type Code,
  codeOf,
  describeCode,
  movedName,
  namesOf,
  readsOnlyArguments,
  showLabels,
} from '../../implementation/parameters.js'
import { moveIn } from './moved-names.js'
import type { Origin } from '../../implementation/origins.js'
import { rivalsOf } from './rival-code.js'
import { shippedCodeOf } from '../../implementation/shipped.js'

/** A subject, checked against the code that may run behind its type. */
export interface Wrapped extends Subject {
  readonly code: readonly Code[]
  /** The type has a name that some of the code has not. Such a call is refused, unless it is dropped. */
  readonly renamedIn: Code | undefined
  /** Some of the code is out of sight, so its names may differ from the type's. */
  readonly isUnseen: boolean
}

/** With no list, a call uses the names of the code. A list must not give them to other positions. */
export function checkAgainstCode(
  program: Ts.Program,
  subject: Subject,
  origins: readonly Origin[],
  site: Ts.Node,
): Wrapped {
  const checker = program.getTypeChecker()
  const entries = subject.candidates[subject.chosen] ?? []
  const labels = entries.map(({ label }) => label)
  const codeAt = ({ type, member }: Origin): Code[] => codeOf(checker, type, member, site)
  const open = origins.filter(({ isOpen }) => isOpen)
  const found = origins.flatMap(codeAt)
  const rivals = subject.doubt ? [] : open.flatMap((each) => rivalsOf(program, each, labels, site))
  const code = [...found, ...rivals]

  const isDeclaredOnly = ({ node }: Code): boolean =>
    !hasBody(node) && !isStandardLibrary(node.getSourceFile())
  const isUnseen =
    found.some((each) => isDeclaredOnly(each) && each.node.getSourceFile().isDeclarationFile) ||
    open.flatMap(codeAt).some(isDeclaredOnly)
  const renamedIn = code.find(
    (each) => hasBody(each.node) && each.labels.some((label, at) => label && label !== labels[at]),
  )
  const doubt =
    subject.doubt ??
    code.map((each) => doubtAbout(program, each, subject, found.includes(each))).find(Boolean)
  const isOnlyCode = renamedIn && !subject.doubt && !open.length && code.length === 1
  const named = isOnlyCode ? withLabelsOf(renamedIn, subject) : subject
  return { ...named, code, renamedIn, isUnseen, doubt }
}

function doubtAbout(
  program: Ts.Program,
  code: Code,
  { candidates, chosen, records, overloads }: Subject,
  isReached: boolean,
): string | undefined {
  const { node } = code
  const file = node.getSourceFile()
  if (!file.isDeclarationFile && hasSyntaxError(program, file)) {
    return 'the file that declares it has syntax errors'
  }
  const move = moveIn(program.getTypeChecker(), node, code.records)
  if (move) return `the override at ${placeOf(node)} moves ${JSON.stringify(move.name)}`
  const labels = candidates[chosen]!.map(({ label }) => label)
  const disagreement = `its type says ${showLabels(labels)}, but ${describeCode(code)}`
  if (movedName(code.labels, labels)) return disagreement
  const shipped = shippedCodeOf(node)
  const names = shipped ? namesOf(shipped) : []
  if (shipped && movedName(names, labels)) {
    return `its typings say ${showLabels(labels)}, but ${describeCode({ node: shipped, labels: names })}`
  }
  if (!isReached || !hasBody(node)) return undefined
  if (!labels.length && readsOnlyArguments(code))
    return 'it names no parameters, and reads `arguments`'
  if (code.labels.length > overloads[chosen]!.length) return disagreement
  const isRecordedElsewhere =
    code.records.source !== records.source && declaresAnything(code.records)
  return isRecordedElsewhere ? `its type hides the decorators at ${placeOf(node)}` : undefined
}

export const withLabelsOf = <Given extends Subject>({ labels }: Code, subject: Given): Given => ({
  ...subject,
  overloads: subject.overloads.map((parameters) =>
    parameters.map((parameter, at) => ({ ...parameter, name: labels[at] ?? parameter.name })),
  ),
  candidates: subject.candidates.map((entries) =>
    entries.map((entry, at) => {
      const label = entry.prefix ? undefined : labels[at]
      return label ? { ...entry, label } : entry
    }),
  ),
})
