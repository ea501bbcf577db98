import type { Parameter, Signature } from '../signature/signature.js'

/**
 * Turns a positional list back into values under the key that `keyOf` gives each parameter.
 * Parameters that share a key give an array, and an omitted one gives no key.
 */
export function byLabel(
  { parameters }: Signature,
  values: readonly unknown[],
  keyOf: (parameter: Parameter) => string | undefined,
): Record<string, unknown> {
  const groups = new Map<string, Parameter[]>()
  for (const parameter of parameters) {
    const key = keyOf(parameter)
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), parameter])
  }
  const entries = [...groups].flatMap(([key, group]): [string, unknown][] => {
    const found = group.map((parameter) => valueOf(parameter, values))
    if (group.length > 1) return [[key, found]]
    return found[0] === undefined && group[0]!.optional ? [] : [[key, found[0]]]
  })
  return Object.fromEntries(entries)
}

export const valueOf = ({ kind, index }: Parameter, values: readonly unknown[]): unknown =>
  kind === 'rest' ? values.slice(index) : values.at(index)
