const DAY = String.raw`\d{4}-\d\d-\d\d`
const TIME = String.raw`\d\d:\d\d(?::\d\d(?:\.\d+)?)?`
const ISO_DATE = new RegExp(`^(${DAY})(?:[T ](${TIME})(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?$`, 'i')

/** Reads an ISO 8601 date or date and time. `Date` alone would take "May 5" and 30 February too. */
export function readIsoDate(text: string): Date | undefined {
  const [, day, time, zone = ''] = ISO_DATE.exec(text) ?? []
  if (!day || new Date(day).toJSON()?.slice(0, 10) !== day) return undefined
  const offset = zone.replace(
    /^(.\d\d):?(\d\d)?$/,
    (_, hours, minutes = '00') => `${hours}:${minutes}`,
  )
  const date = new Date(time ? `${day}T${time}${offset.toUpperCase()}` : day)
  return Number.isNaN(date.getTime()) ? undefined : date
}
