/** Replaces the text from `start` to `end`, which are the same for an insertion. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** Something that sync has to say about one place in a file. */
export type Finding = { readonly position: number; readonly name: string } & (
  | { readonly kind: 'missing'; readonly list: string; readonly edit: Edit }
  | { readonly kind: 'drift'; readonly faults: readonly string[]; readonly list: string }
  | { readonly kind: 'unsure'; readonly reason: string; readonly candidates: readonly string[] }
)

export function describeFinding(finding: Finding, isWritten: boolean): string {
  const { name } = finding
  switch (finding.kind) {
    case 'missing': {
      const list = finding.list.replace(/\s*\n\s*/g, ' ')
      return isWritten
        ? `added ${list} for ${name}`
        : `${name} has no list. Add ${list}, or run "keywise sync".`
    }
    case 'drift':
      return `the list for ${name} has drifted: ${finding.faults.join('; ')}. The declaration gives ${finding.list}.`
    case 'unsure': {
      const advice = finding.candidates.length
        ? 'Pick a list yourself:'
        : 'Write its list yourself.'
      return [`left ${name} alone: ${finding.reason}. ${advice}`, ...finding.candidates].join(
        '\n    ',
      )
    }
  }
}
