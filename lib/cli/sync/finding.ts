import { plural } from '../project/progress.js'

/** Replaces the text from `start` to `end`, which are the same for an insertion. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

export const insertAt = (position: number, text: string): Edit => ({
  start: position,
  end: position,
  text,
})

/** A member of a `kw.methods` that gets no list. */
export interface UnclearMember {
  readonly name: string
  readonly reason: string
  readonly candidates: readonly string[]
}

interface Common {
  readonly position: number
  readonly name: string
  readonly unclear?: readonly UnclearMember[]
  /** Advice, a line each. */
  readonly notes?: readonly string[]
}

/** Something that sync has to say about one place in a file. */
export type Finding = Common &
  (
    | { readonly kind: 'missing'; readonly list: string; readonly edits: readonly Edit[] }
    | { readonly kind: 'drift'; readonly faults: readonly string[]; readonly list: string }
    | { readonly kind: 'moved'; readonly moved: string; readonly recorded: string }
    | { readonly kind: 'unsure'; readonly reason: string; readonly candidates: readonly string[] }
    | { readonly kind: 'unseen'; readonly reason: string }
  )

/** Without `--verbose`, a report shows this many members or candidates. */
export const FIRST_FEW = 3
const MAX_CANDIDATES = 8

export function describeFinding(finding: Finding, isWritten: boolean, isVerbose: boolean): string {
  const { unclear = [], notes = [] } = finding
  const candidates = finding.kind === 'unsure' ? finding.candidates : []
  const members = unclear.map(({ name, reason, candidates }) =>
    [`${name}: ${reason}`, ...(isVerbose ? candidates : [])].join('\n        '),
  )
  const heading = unclear.length
    ? [`${plural(unclear.length, 'method stays', 'methods stay')} wrapped with no list:`]
    : []
  return [
    headline(finding, isWritten),
    ...shorten(candidates, isVerbose ? Infinity : MAX_CANDIDATES),
    ...heading,
    ...shorten(members, isVerbose ? Infinity : FIRST_FEW).map((line) => `  ${line}`),
    ...notes,
  ].join('\n    ')
}

const shorten = (lines: readonly string[], limit: number): readonly string[] =>
  lines.length > limit
    ? [...lines.slice(0, limit), `and ${lines.length - limit} more, which --verbose shows`]
    : lines

function headline(finding: Finding, isWritten: boolean): string {
  const { name } = finding
  switch (finding.kind) {
    case 'missing':
      return isWritten
        ? `added ${finding.list} for ${name}`
        : `${name} has no list. Add ${finding.list}, or run "keywise sync".`
    case 'drift':
      return `the list for ${name} has drifted: ${finding.faults.join('; ')}. The declaration gives ${finding.list}.`
    case 'moved':
      return `the override of ${name} moves ${JSON.stringify(finding.moved)}: it inherits the names ${finding.recorded}. Keep their order, or give it a @signature of its own.`
    case 'unsure': {
      const advice = finding.candidates.length
        ? 'Pick a list yourself:'
        : 'Write its list yourself.'
      return `left ${name} alone: ${finding.reason}. ${advice}`
    }
    case 'unseen':
      return `skipped the uses of ${name}: ${finding.reason}.`
  }
}
