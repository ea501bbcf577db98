const DAY = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`
const TIME = String.raw`\d\d:\d\d(?::\d\d(?:\.\d+)?)?`
const ISO_DATE = new RegExp(`^${DAY}(?:[T ](${TIME})(?:(Z)|([+-]\\d\\d)(?::?(\\d\\d))?)?)?$`, 'i')

/** The form that `toJSON` writes, and that every `Date` reads as it stands. */
const USUAL = new RegExp(`^${DAY}(?:T${TIME}Z)?$`)

/** Reads an ISO 8601 date or date and time. `Date` alone would take "May 5" and 30 February too. */
export function readIsoDate(text: string): Date | undefined {
  const usual = USUAL.test(text) ? text : toUsual(text)
  if (usual === undefined) return undefined
  const day = Number(text.slice(8, 10))
  if (day > 28 && new Date(text.slice(0, 10)).getUTCDate() !== day) return undefined
  const date = new Date(usual)
  return Number.isNaN(date.getTime()) ? undefined : date
}

function toUsual(text: string): string | undefined {
  const [, time, utc, hours, minutes = '00'] = ISO_DATE.exec(text) ?? []
  const zone = utc ? 'Z' : hours ? `${hours}:${minutes}` : ''
  return time && `${text.slice(0, 10)}T${time}${zone}`
}
