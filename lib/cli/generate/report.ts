import { printable } from '../../errors/safe-text.js'
import { shown } from '../project/config.js'
import { plural, printLine } from '../project/progress.js'
import { readCurrent } from './output.js'
import type { Style } from './style.js'
import type { Note } from './write/draft.js'

/** Returns the exit status. */
export function reportCheck(path: string, stale: readonly string[], command: string): number {
  for (const each of stale) {
    const state = readCurrent(each) === undefined ? 'is missing' : 'is out of date'
    printLine(`${shown(each)} ${state}. Run: ${command}`)
  }
  if (!stale.length) printLine(`${shown(path)} is up to date.`)
  return stale.length ? 1 : 0
}

function lineOf({ name: path, kind, detail }: Note, style: Style): string | undefined {
  const name = printable(path)
  const advice = style === 'mixed' ? 'Pass it by position' : 'Call the original for it'
  if (kind === 'unwrapped') return `${name}: left unwrapped: ${detail}.`
  if (kind === 'unchecked') return `${name}: ${detail}.`
  if (kind === 'has-members')
    return `${name}: ${detail!.replace(/\p{C}/gu, printable)}. --names-only wraps members.`
  if (kind !== 'ambiguous') return undefined
  return `${name}: a call such as ${name}${detail} is ambiguous, since two overloads place it differently, so it does not compile. ${advice}.`
}

export function reportWritten(
  paths: readonly string[],
  notes: readonly Note[],
  style: Style,
): void {
  for (const line of new Set(notes.flatMap((note) => lineOf(note, style) ?? []))) printLine(line)
  const named = (kind: Note['kind']): string[] =>
    notes.filter((note) => note.kind === kind).map(({ name }) => printable(name))
  const atRisk = named('takes-data')
  if (atRisk.length) {
    printLine(
      `In ${plural(atRisk.length, 'export')}, such as ${atRisk[0]}, data in last place could be read as names. Under --names-only it cannot.`,
    )
  }
  const [ambiguous, unwrapped] = [named('ambiguous').length, named('unwrapped').length]
  const parts = [
    plural(named('wrapped').length, 'wrapper'),
    ambiguous && `${ambiguous} with an ambiguous form`,
    unwrapped && `${unwrapped} left unwrapped`,
  ]
  printLine(`Wrote ${paths.map(shown).join(' and ')}: ${parts.filter(Boolean).join(', ')}.`)
}
