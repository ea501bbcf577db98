import { type List, toMarkedEntry } from '../lists/lists.js'
import { block, literal, PURE, RUNTIME } from '../syntax.js'
import { formatOf, type Style } from '../style.js'

// Writes the data that the run time reads. A field is a property of an object literal, with no comma.

const withCommas = (items: readonly string[]): string[] => items.map((item) => `${item},`)

export const arrayBlock = (items: readonly string[]): string => block('[', withCommas(items), ']')

export const objectOf = (fields: readonly string[]): string => `{ ${fields.join(', ')} }`

/** A call of the run time, which a bundler drops if nothing uses it. */
export function runtimeCall(callee: string, style: Style, fields: readonly string[]): string {
  const all = [`format: ${formatOf(style)}`, ...fields]
  const isShort = style === 'names-only' && !all.some((field) => field.includes('\n'))
  return `${PURE} ${RUNTIME}.${callee}(${isShort ? objectOf(all) : block('{', withCommas(all), '}')})`
}

export function listsField(lists: readonly List[]): string {
  const texts = lists.map((list) => {
    const entries = list.map((entry, at) => {
      const { label, ...marks } = toMarkedEntry(list, at, lists)
      const fields = [...Object.keys(marks).map((mark) => `${mark}: true`), ...entry.fields]
      return fields.length ? objectOf([`label: ${literal(label)}`, ...fields]) : literal(label)
    })
    return list.some(({ fields }) => fields.length)
      ? arrayBlock(entries)
      : `[${entries.join(', ')}]`
  })
  return `lists: ${texts.length > 1 ? arrayBlock(texts) : `[${texts}]`}`
}
