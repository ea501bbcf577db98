import { plural } from '../project/progress.js'
import type { Drift, Finding } from './finding.js'
import type { Mode } from './site.js'

/** Without `--verbose`, a report shows this many members or candidates. */
const FIRST_FEW = 3
const MAX_CANDIDATES = 8

export const RUN_FIX = 'Run "keywise sync --fix".'

export const firstFew = (names: readonly string[]): string =>
  names.slice(0, FIRST_FEW).join(', ') + (names.length > FIRST_FEW ? ', …' : '')

export function describeFinding(finding: Finding, mode: Mode, isVerbose: boolean): string {
  const { unclear = [], notes = [] } = finding
  const candidates = finding.kind === 'unsure' ? finding.candidates : []
  const members = unclear.map(({ name, reason, candidates }) =>
    [`${name}: ${reason}`, ...(isVerbose ? candidates : [])].join('\n        '),
  )
  const heading = unclear.length
    ? [`${plural(unclear.length, 'method stays', 'methods stay')} wrapped with no list:`]
    : []
  return [
    headline(finding, mode),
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

function headline(finding: Finding, mode: Mode): string {
  const { name } = finding
  switch (finding.kind) {
    case 'missing':
      return mode !== 'check'
        ? `added ${finding.list} for ${name}`
        : `${name} has no list. Add ${finding.list}, or run "keywise sync".`
    case 'drift':
      return describeDrift(finding, mode)
    case 'untyped':
      return mode === 'check'
        ? `${name} lacks a type-only member with all its lists. Run "keywise sync".`
        : `typed ${name} with a type-only member`
    case 'stale':
      return mode === 'fix'
        ? `mended the type-only member of ${name}`
        : `the type-only member of ${name} has drifted, for ${firstFew(finding.stale)}. ${RUN_FIX}`
    case 'undecorated':
      return `left ${plural(finding.methods.length, 'method')} of ${name} untyped (${firstFew(finding.methods)}). A method with no @signature takes its names from its source, which a minifier changes.`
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

function describeDrift({ name, faults, list, mend }: Drift, mode: Mode): string {
  if (mode === 'fix' && 'list' in mend) return `mended the list for ${name}: ${mend.list}`
  const advice =
    'reason' in mend ? `Mend it yourself, since --fix cannot: ${mend.reason}.` : RUN_FIX
  return `the list for ${name} has drifted: ${faults.join('; ')}. The declaration gives ${list}. ${advice}`
}
