import { docOf } from '../read/jsdoc.js'
import { hasParameters } from '../read/members.js'
import { type Link, nameOfPath, readValueGraph, type Value } from '../read/value-graph.js'
import type { Selection } from '../read/selection.js'
import { plural } from '../../project/progress.js'
import type { Draft } from '../write/draft.js'
import { placeFields, type Replacement, toRoots, typeOfExport } from '../write/exports.js'
import { runtimeCall } from '../write/stored.js'
import { tryWrapper, withStatics } from '../write/wrapper.js'

const EXAMPLES = 3

/** Wraps the exports that are functions or classes. Wrapping their members would refuse calls that work. */
export function wrapExports(draft: Draft, { exports, paths }: Selection): Map<string, Replacement> {
  const { source, printer, style } = draft
  const { checker, root } = source
  const roots = toRoots(source, exports)
  const replacements = new Map<string, Replacement>()
  for (const { name, symbol, type } of roots) {
    const typeText = typeOfExport(source, name)
    const subject = { checker, printer, symbol, type, typeText, scope: new Map(), isBound: false }
    const wrapper = tryWrapper(draft, name, subject)
    if (!wrapper) continue
    const [shown, place] = placeFields(source, name, wrapper, root)
    replacements.set(name, {
      doc: (wrapper.constructs && docOf(symbol.valueDeclaration)) || wrapper.doc,
      constant: {
        type: withStatics(wrapper.type, subject),
        value: runtimeCall('wrap', style, [shown, ...wrapper.fields, place]),
      },
    })
  }
  for (const link of readValueGraph(source, roots, paths).exports) noteMembers(draft, link)
  return replacements
}

function noteMembers({ notes }: Draft, exported: Link): void {
  const paths = new Map<Value, Link[]>([[exported.value, [exported]]])
  for (const [{ members }, path] of paths) {
    for (const link of members) if (!paths.has(link.value)) paths.set(link.value, [...path, link])
  }
  const left = [...paths].slice(1).filter(([{ type }]) => hasParameters(type))
  if (!left.length) return
  const examples = left.slice(0, EXAMPLES).map(([, path]) => nameOfPath(path))
  const more = left.length > EXAMPLES ? ` and ${left.length - EXAMPLES} more` : ''
  const detail = `${plural(left.length, 'member')} left unwrapped (${examples.join(', ')}${more})`
  notes.push({ name: exported.name, kind: 'has-members', detail })
}
