import { ts, type Ts } from '../../project/compiler.js'

type Documented = Ts.Symbol | Ts.Signature

/** `{@link Order}` and `{@link Order the order}` read as "Order" and "the order". */
function toText(parts: readonly Ts.SymbolDisplayPart[] = []): string {
  const shown = parts.filter(
    ({ kind }, at) =>
      kind !== 'link' && !(kind === 'linkName' && parts[at + 1]?.kind === 'linkText'),
  )
  return ts.displayPartsToString(shown).replaceAll('\r\n', '\n').trim()
}

function textOf(checker: Ts.TypeChecker, documented: Documented): string {
  const tagged = (name: string): string =>
    toText(documented.getJsDocTags(checker).find((tag) => tag.name === name)?.text)
  return (
    toText(documented.getDocumentationComment(checker)) ||
    tagged('description') ||
    tagged('summary')
  )
}

/** The JSDoc of the first of these that has any, without its tags. */
export function descriptionOf(checker: Ts.TypeChecker, ...candidates: Documented[]): string {
  return candidates.map((each) => textOf(checker, each)).find(Boolean) ?? ''
}
