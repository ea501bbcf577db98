import type { Ts } from '../project/compiler.js'
import { placeIn } from '../project/config.js'
import { plural, printLine } from '../project/progress.js'
import { describeFinding, type Finding } from './finding.js'

const COUNTED_AS = {
  missing: 'missing',
  drift: 'drift',
  moved: 'drift',
  unsure: 'unsure',
  unseen: 'skipped',
} as const

/** Prints what a run finds, and keeps the count. */
export class Report {
  private readonly counts = { missing: 0, drift: 0, unsure: 0, skipped: 0, files: 0 }
  private hasFailed = false

  constructor(
    private readonly check: boolean,
    private readonly verbose: boolean,
  ) {}

  findings(file: Ts.SourceFile, findings: readonly Finding[]): void {
    this.counts.files++
    for (const finding of findings) {
      this.counts[COUNTED_AS[finding.kind]]++
      printLine(
        `${placeIn(file, finding.position)}: ${describeFinding(finding, !this.check, this.verbose)}`,
      )
    }
  }

  skip(place: string, reason: string): void {
    this.counts.skipped++
    printLine(`${place}: left this file alone: ${reason}.`)
  }

  fail(place: string, reason: string): void {
    this.hasFailed = true
    this.skip(place, reason)
  }

  /** Prints the totals, and returns the exit status. */
  finish(): number {
    const { missing, drift, unsure, skipped, files } = this.counts
    const parts = [
      `${plural(missing, 'list')} ${this.check ? 'to add' : 'added'}`,
      `${drift} drifted`,
      unsure && `${unsure} left alone`,
      skipped && `${plural(skipped, 'file')} skipped`,
    ]
    printLine(`Read ${plural(files, 'file')}: ${parts.filter(Boolean).join(', ')}.`)
    return this.hasFailed ? 2 : Number(this.check && missing + drift > 0)
  }
}
