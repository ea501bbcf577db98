import { faultsOf, type Target } from '../../declarations/drift.js'
import { type Entry, readList } from '../../declarations/entries.js'
import { realign } from '../../declarations/realign.js'
import type { Subject } from '../../declarations/subject.js'
import { valueOf } from '../../declarations/symbols.js'
import type { Ts } from '../../project/compiler.js'
import { shown } from '../../project/config.js'
import type { Finding, Mend } from '../finding.js'
import { markedEntries, type Request, suggestList } from '../lists/new-list.js'
import type { Site, Use } from '../site.js'
import { rewriteList } from './rewrite-list.js'

/** Reports a list that has drifted, with its mend. `place` stands for it in the file of the site. */
export function checkList(
  site: Site<Use>,
  request: Request,
  list: Ts.Expression,
  place: Ts.Node = list,
): Finding[] {
  const { wrapped } = request
  const entries = readList(site.checker, list)
  const nearest = entries && nearestOverload(entries, wrapped)
  if (!nearest?.faults.length) return []
  const { faults, overload } = nearest
  const literal = valueOf(site.checker, list) as Ts.ArrayLiteralExpression
  return [
    {
      kind: 'drift',
      position: place.getStart(),
      name: wrapped.name,
      faults,
      list: suggestList(site, request, overload),
      literal,
      mentions: [list, place],
      mend: mend(site, request, literal, entries!),
    },
  ]
}

const targetOf = ({ overloads, candidates, history }: Subject, overload: number): Target => ({
  parameters: overloads[overload]!,
  recorded: candidates[overload]!,
  history,
})

/** A list is right if it suits any overload. */
function nearestOverload(
  entries: readonly Entry[],
  subject: Subject,
): { faults: string[]; overload: number } | undefined {
  const results = subject.overloads.map(({ length }, overload) => ({
    faults: faultsOf(entries, targetOf(subject, overload)),
    overload,
    gap: Math.abs(length - entries.length),
  }))
  return results.sort((a, b) => a.faults.length - b.faults.length || a.gap - b.gap)[0]
}

function mend(
  site: Site<Use>,
  request: Request,
  literal: Ts.ArrayLiteralExpression,
  entries: readonly Entry[],
): Mend | { reason: string } {
  const { wrapped } = request
  const file = literal.getSourceFile()
  if (wrapped.doubt) return { reason: wrapped.doubt }
  if (!site.pass.mayWrite(file)) {
    return { reason: `it is written in ${shown(file.fileName)}, which this run does not write` }
  }
  const recorded = markedEntries(site, request, wrapped.chosen).entries
  const list = realign(entries, { ...targetOf(wrapped, wrapped.chosen), recorded })
  return 'reason' in list ? list : rewriteList(site, request, literal, entries, list)
}
