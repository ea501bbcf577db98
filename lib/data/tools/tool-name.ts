const MAX_LENGTH = 64

/** The nearest name that fits `[A-Za-z0-9_-]{1,64}`, as hosts demand, and that is not `taken`. */
export function toToolName(wanted: string, taken?: ReadonlySet<string>): string {
  const stem = wanted.replace(/^(bound )+/, '').replace(/[^\w-]/gu, '_') || 'anonymous'
  let name = stem.slice(0, MAX_LENGTH)
  for (let count = 2; taken?.has(name); count++) {
    name = `${stem.slice(0, MAX_LENGTH - `_${count}`.length)}_${count}`
  }
  return name
}
