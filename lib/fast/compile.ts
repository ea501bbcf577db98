/** Gives a value a variable in generated code, and returns its name. */
export type Refer = (value: unknown, name: string) => string

let isAllowed: boolean | undefined
let serial = 0

/** Under a Content-Security-Policy even a caught attempt is reported, so there is only one. */
function probe(): boolean {
  try {
    return new Function('return true')() as boolean
  } catch {
    return false
  }
}

/**
 * Runs the lines that `write` returns, where the host allows that. Functions and objects reach the
 * code through `refer`. Only numbers and quoted labels are ever text.
 */
export function compile<Result>(write: (refer: Refer) => string[]): Result | undefined {
  if (!(isAllowed ??= probe())) return undefined
  const variables = new Map<unknown, string>()
  const lines = write((value, name) => {
    if (!variables.has(value)) variables.set(value, `${name}_${variables.size}`)
    return variables.get(value)!
  })
  // The serial keeps V8 from sharing type feedback between wrappers whose text is the same.
  const code = [`'use strict'`, ...lines, `// keywise ${serial++}`].join('\n')
  return new Function(...variables.values(), code)(...variables.keys()) as Result
}

export const literal = (text: string): string => JSON.stringify(text)

/** A line that leaves the fast path unless `condition` holds. */
export const demand = (condition: string): string => `if (!(${condition})) break miss`

/** Up to this many names, comparing a key with each in turn beats a table. */
const MAX_COMPARED = 8

/** The lines that confirm the own keys of the object `last`. */
export function writeKeys(keys: readonly string[], isOrdered: boolean, refer: Refer): string[] {
  const isInTurn = `(seen < ${keys.length} && key === ${refer(keys, 'keys')}[seen])`
  const isAnyOf =
    keys.length > MAX_COMPARED
      ? `${isInTurn} || ${refer(new Set(keys), 'keySet')}.has(key)`
      : keys.map((key) => `key === ${literal(key)}`).join(' || ') || 'false'
  return [
    'let seen = 0',
    'for (const key in last) {',
    `  ${demand(isOrdered ? isInTurn : isAnyOf)}`,
    // Inside `for…in`, V8 makes this very call free.
    `  ${demand(`${refer(Object.prototype.hasOwnProperty, 'hasOwnProperty')}.call(last, key)`)}`,
    '  seen++',
    '}',
    demand(`seen === ${keys.length}`),
  ]
}
