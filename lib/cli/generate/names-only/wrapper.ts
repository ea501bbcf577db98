import { descriptionOf } from '../checked/checks.js'
import { labelsOf } from '../lists/lists.js'
import { deprecationIn, headlineOf, withoutParameterTags } from '../read/jsdoc.js'
import { mainOverloadOf } from '../read/overloads.js'
import type { Style } from '../style.js'
import { block, literal, NO_NAMES, RUNTIME } from '../syntax.js'
import type { Wrapper } from '../write/draft.js'
import { type Names, writeNames } from '../write/names-object.js'
import {
  type Context,
  type Prefix,
  type Slot,
  writeCallsAndConstructors,
  writeForm,
} from '../write/signature.js'

/** The part of a wrapper that is particular to taking names alone. */
export function writeNamedWrapper(
  contexts: readonly Context[],
  style: Style,
): Pick<Wrapper, 'type' | 'doc' | 'fields'> {
  const { subject, overloads } = contexts[0]!
  const main = mainOverloadOf(overloads)
  const description =
    style === 'checked' && descriptionOf(subject.checker, main.signature, subject.symbol)
  const signatures = writeCallsAndConstructors(contexts, writeSignatures)
  return {
    type: `${block('{', signatures, '}')} & ${RUNTIME}.Named`,
    // The signatures hold the whole text, and an editor shows theirs in a call.
    doc: headlineOf(main.doc),
    fields: description ? [`description: ${literal(description)}`] : [],
  }
}

/** One signature for each overload that some call reaches. */
function writeSignatures(contexts: readonly Context[], prefix: Prefix): string[] {
  let firstDoc: string | undefined
  const signatures = contexts.flatMap((context) => {
    const slot = namesSlot(context)
    if (!slot) return []
    const { doc, constructs } = context.overload
    // For a signature with no comment, an editor shows that of the first, or else that of the class.
    const isRepeat = doc === firstDoc || (constructs && !prefix)
    firstDoc ??= doc
    const form = {
      positions: [slot],
      doc: isRepeat ? deprecationIn(doc) : withoutParameterTags(doc),
    }
    return writeForm({ ...context.types, guard: undefined }, form, prefix)
  })
  // Overloads may differ only in their order of the same names, and then no call can choose.
  const unreachable = contexts.length ? [`${prefix}(names: never): never;`] : []
  return signatures.length ? [...new Set(signatures)] : unreachable
}

function namesSlot(context: Context): Slot | undefined {
  if (context.overloads.every(({ parameters }) => !parameters.length))
    return { name: 'names', type: NO_NAMES, mark: '?' }
  const names = writeNames(context, 0, false)
  if (!names) return undefined
  const type = fitsAList(context, names) ? `${names.type} & ${RUNTIME}.NotIterable` : names.type
  return { name: 'names', type, ...(names.mayBeEmpty && { mark: '?' }) }
}

const isListMember = (name: string): boolean =>
  [Array, String, Map].some(({ prototype }) => name in prototype)

/** Whether the compiler could take a string or an array for the names, as it would for `{ length?: number }`. */
const fitsAList = ({ overload }: Context, { required }: Names): boolean =>
  required.every(isListMember) && labelsOf(overload.parameters).some(isListMember)
