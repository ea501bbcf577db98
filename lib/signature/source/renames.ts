import type { Entry } from '../list/parse.js'

/**
 * Compilers turn a shadowing `path` into `path2`, `path$1` or `path_1`. This makes the original an
 * alias, unless it is a name already or could have become more than one parameter.
 */
export function addOriginalNames(entries: readonly Entry[]): void {
  const candidates = entries.map(({ label, isFromSource }) => (isFromSource ? stemsOf(label!) : []))
  const claims = [candidates, entries.map(({ label, aliases }) => [label, aliases])].flat(3)
  entries.forEach((entry, index) => {
    const stems = candidates[index]!.filter(
      (stem) => claims.indexOf(stem) === claims.lastIndexOf(stem),
    )
    entry.aliases = [...(entry.aliases ?? []), ...stems]
  })
}

const stemsOf = (label: string): string[] =>
  [...label.matchAll(/(?!^)(?=[$_]?\d+$)/g)].map(({ index }) => label.slice(0, index))
