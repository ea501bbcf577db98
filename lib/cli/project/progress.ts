const CLEAR_LINE = '\r\x1b[K'
const MILLISECONDS_BETWEEN_UPDATES = 100

let lastUpdate = 0

/** Shows one line of progress, on a terminal only. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || Date.now() - lastUpdate < MILLISECONDS_BETWEEN_UPDATES) return
  lastUpdate = Date.now()
  process.stderr.write(CLEAR_LINE + text)
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
}

/** Prints a line of the report, in the place of any progress. */
export function printLine(line: string): void {
  clearProgress()
  console.log(line)
}

export const plural = (count: number, one: string, many: string = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`
