import type { Ts } from '../project/compiler.js'
import { placeIn } from '../project/config.js'
import { plural, printLine } from '../project/progress.js'
import { describeFinding, RUN_FIX } from './describe-finding.js'
import type { Finding } from './finding.js'
import type { Mode } from './site.js'

type Count =
  'files' | 'missing' | 'untyped' | 'mended' | 'mendable' | 'drift' | 'unsure' | 'skipped'

const COUNTED_AS = {
  missing: 'missing',
  untyped: 'untyped',
  moved: 'drift',
  unsure: 'unsure',
  undecorated: 'unsure',
  unseen: 'skipped',
} as const

/** Prints what a run finds, and keeps the count. */
export class Report {
  private readonly counts = new Map<Count, number>()
  private readonly said = new Set<string>()
  private hasFailed = false

  constructor(
    readonly mode: Mode,
    private readonly verbose: boolean,
  ) {}

  countFile(): void {
    this.add('files')
  }

  findings(file: Ts.SourceFile, findings: readonly Finding[]): void {
    for (const finding of findings) {
      const text = describeFinding(finding, this.mode, this.verbose)
      this.say(this.countOf(finding), `${placeIn(file, finding.position)}: ${text}`)
    }
  }

  /** Several projects may rely on one class, so a line that was printed is not printed again. */
  say(count: Count, line: string): void {
    if (this.said.has(line)) return
    this.said.add(line)
    this.add(count)
    printLine(line)
  }

  skip(place: string, reason: string): void {
    this.say('skipped', `${place}: left this file alone: ${reason}.`)
  }

  fail(place: string, reason: string): void {
    this.hasFailed = true
    this.skip(place, reason)
  }

  /** Prints the totals, and returns the exit status. */
  finish(): number {
    const count = (name: Count): number => this.counts.get(name) ?? 0
    const ifAny = (name: Count, text: (amount: number) => string): string =>
      count(name) ? text(count(name)) : ''
    const isCheck = this.mode === 'check'
    const drift = count('drift') + count('mendable')
    const parts = [
      `${plural(count('missing'), 'list')} ${isCheck ? 'to add' : 'added'}`,
      `${drift} drifted`,
      ifAny('mended', (amount) => `${amount} mended`),
      ifAny(
        'untyped',
        (amount) => `${plural(amount, 'class', 'classes')} ${isCheck ? 'to type' : 'typed'}`,
      ),
      ifAny('unsure', (amount) => `${amount} left alone`),
      ifAny('skipped', (amount) => `${plural(amount, 'file')} skipped`),
    ]
    const advice = ifAny('mendable', () => ` ${RUN_FIX}`)
    printLine(
      `Read ${plural(count('files'), 'file')}: ${parts.filter(Boolean).join(', ')}.${advice}`,
    )
    const failures = { check: count('missing') + count('untyped') + drift, add: 0, fix: drift }
    return this.hasFailed ? 2 : Number(failures[this.mode] > 0)
  }

  private add(name: Count): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1)
  }

  private countOf(finding: Finding): Count {
    const mendable = this.mode === 'fix' ? 'mended' : 'mendable'
    if (finding.kind === 'drift') return 'reason' in finding.mend ? 'drift' : mendable
    return finding.kind === 'stale' ? mendable : COUNTED_AS[finding.kind]
  }
}
