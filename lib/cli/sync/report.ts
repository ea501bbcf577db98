import type { Ts } from '../project/compiler.js'
import { shown } from '../project/config.js'
import { describeFinding, type Finding } from './finding.js'

const CLEAR_LINE = '\r\x1b[K'

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Prints what a run finds, and keeps the count. */
export class Report {
  private readonly counts = { missing: 0, drift: 0, unsure: 0, skipped: 0, files: 0 }
  private hasFailed = false
  private lastProgress = 0

  constructor(private readonly check: boolean) {}

  progress(text: string): void {
    if (!process.stderr.isTTY || Date.now() - this.lastProgress < 100) return
    this.lastProgress = Date.now()
    process.stderr.write(CLEAR_LINE + text)
  }

  clearProgress(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
  }

  findings(file: Ts.SourceFile, findings: readonly Finding[]): void {
    this.counts.files++
    for (const finding of findings) {
      this.counts[finding.kind]++
      this.print(`${placeIn(file, finding.position)}: ${describeFinding(finding, !this.check)}`)
    }
  }

  skip(place: string, reason: string): void {
    this.counts.skipped++
    this.print(`${place}: left this file alone: ${reason}.`)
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
    this.print(`Read ${plural(files, 'file')}: ${parts.filter(Boolean).join(', ')}.`)
    return this.hasFailed ? 2 : Number(this.check && missing + drift > 0)
  }

  private print(line: string): void {
    this.clearProgress()
    console.log(line)
  }
}

export function placeIn(file: Ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position)
  return `${shown(file.fileName)}:${line + 1}:${character + 1}`
}
