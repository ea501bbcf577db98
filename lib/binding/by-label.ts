import type { Parameter, Signature } from '../signature/signature.js'

/** The parameters under each key. Several share one when they share a label. */
export type Groups = readonly (readonly [key: string, parameters: readonly Parameter[]])[]

export function groupBy(
  { parameters }: Signature,
  keyOf: (parameter: Parameter) => string | undefined,
): Groups {
  const groups = new Map<string, Parameter[]>()
  for (const parameter of parameters) {
    const key = keyOf(parameter)
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), parameter])
  }
  return [...groups]
}

/**
 * Turns a positional list back into values by key. Parameters that share a key give an array, and
 * an omitted one gives no key.
 */
export function byLabel(groups: Groups, values: readonly unknown[]): Record<string, unknown> {
  const entries: [string, unknown][] = []
  for (const [key, group] of groups) {
    const found = group.map((parameter) => valueOf(parameter, values))
    if (group.length > 1) entries.push([key, found])
    else if (found[0] !== undefined || !group[0]!.optional) entries.push([key, found[0]])
  }
  return Object.fromEntries(entries)
}

export const valueOf = ({ kind, index }: Parameter, values: readonly unknown[]): unknown =>
  kind === 'rest' ? values.slice(index) : values.at(index)
