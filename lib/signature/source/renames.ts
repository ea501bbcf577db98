// Compilers turn a `path` that shadows another into `path2`, `path$1` or `path_1`.

/** After a name that ends in a digit, only a low count is likely: `x12` was `x1`. */
const SUFFIX = /(?<=.)(?:\$\d+|_\d|(?<=\D)[1-9]|(?<=\d)[1-3])$/
/** Words that end in a digit by themselves. `log2` is left out: it is more often a renamed `log`. */
const TERM =
  /^(u?int8|utf8|(u?int|float|base|crc|utf|win)32|sha([1-3]|512)|md5|ipv[46]|http[23]|(vec|mat|mp)[34]|latin1|oauth2)$/i
/** All but the last word of a name such as `useHttp2` or `content_md5`. */
const LEADING_WORDS = /^.*(_|[a-z](?=[A-Z]))/
/** A compiler counts from 1 or from 2, so none turns `p` into `p1` and also `p1` into `p12`. */
const MIXED_COUNTS = /\D1[23]$/

type Names = readonly (string | undefined)[]

/** The label of a parameter whose own name cannot be trusted. */
export const standInFor = (index: number): string => `arg${index + 1}`

/** What a name was called before, if it looks like a compiler's rename. */
export function stemOf(name: string | undefined): string | undefined {
  const suffix = name && SUFFIX.exec(name)
  return suffix && !TERM.test(name.replace(LEADING_WORDS, ''))
    ? name.slice(0, suffix.index)
    : undefined
}

/** For each name, its stem: unless that is taken, or could have become more than one of them. */
export function originalNames(names: Names, taken: Names): Names {
  const stems = names.map(stemOf)
  return stems.map((stem) =>
    taken.includes(stem) || stems.indexOf(stem) !== stems.lastIndexOf(stem) ? undefined : stem,
  )
}

/**
 * Whether `name` may be a rename that has landed on the real name of another parameter, and pushed
 * that one on: `(line, line2)` becomes `(line2, line22)`.
 */
export function isContested(name: string | undefined, names: Names): boolean {
  if (!stemOf(name) || names.includes(name!.replace(/[$_]?\d+$/, ''))) return false
  return names.some(
    (other) =>
      stemOf(other) === name && !MIXED_COUNTS.test(other!) && !continuesSeries(other!, names),
  )
}

/** The `p11` after a `p10` is a real name, and no renamed `p1`. */
const continuesSeries = (name: string, names: Names): boolean =>
  names.includes(name.replace(/\d+$/, (count) => String(Number(count) - 1)))
