import { labelsOf } from '../lists/lists.js'
import { summaryOf } from '../read/jsdoc.js'
import { isAlwaysValue } from '../read/parameters.js'
import { writeNames } from '../write/names-object.js'
import { type Context, type Form, leadingSlots } from '../write/signature.js'
import { isEmptyObjectMistakable, isEmptyObjectValue } from './empty-object.js'

/** The forms that end in names: one for each number of positions before them, down to none. */
export function namedForms(context: Context): Form[] {
  const { parameters, doc } = context.overload
  const forms: Form[] = []
  for (let count = parameters.length - 1; count >= 0; count--) {
    const open = parameters.slice(count)
    if (open.some(isAlwaysValue)) break
    if (!labelsOf(open).length) continue
    const refusesEmpty =
      isEmptyObjectMistakable(context, count) || isEmptyObjectValue(context, count)
    const names = writeNames(context, count, refusesEmpty)?.type
    const positions = leadingSlots(context, count)
    if (names) forms.push({ positions, names, doc: count ? summaryOf(doc) : doc })
  }
  return forms
}
