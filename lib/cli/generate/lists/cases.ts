/** The calls that give some optional names and leave others out. The remaining names are free. */
export interface Case {
  readonly given: readonly string[]
  readonly absent: readonly string[]
}

/** A few cases that together hold just those choices among `names` that are allowed. */
export function toCases(
  names: readonly string[],
  isAllowed: (given: readonly string[]) => boolean,
): Case[] {
  // A choice is a number, with one bit for each name.
  const namesIn = (choice: number): string[] => names.filter((_, at) => choice & (1 << at))
  const choices = Array.from({ length: 2 ** names.length }, (_, choice) => choice)
  const refused = new Set(choices.filter((choice) => !isAllowed(namesIn(choice))))
  const found: { sample: number; fixed: number }[] = []
  const agree = (one: number, other: number, fixed: number): boolean => !((one ^ other) & fixed)

  for (const sample of choices) {
    if (refused.has(sample) || found.some((each) => agree(each.sample, sample, each.fixed)))
      continue
    let fixed = choices.length - 1
    for (const at of names.keys()) {
      const fewer = fixed & ~(1 << at)
      if (![...refused].some((choice) => agree(choice, sample, fewer))) fixed = fewer
    }
    found.push({ sample, fixed })
  }
  return found.map(({ sample, fixed }) => ({
    given: namesIn(sample & fixed),
    absent: namesIn(~sample & fixed),
  }))
}
