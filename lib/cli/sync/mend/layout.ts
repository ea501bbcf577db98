import { ts, type Ts } from '../../project/compiler.js'
import { indentOf, type Style } from '../style.js'

/** The text of an element of a mended list, and the element that it was, unless it is new. */
export interface Element {
  readonly was: Ts.Expression | undefined
  readonly text: string
}

/** What stands round one element. The white space stays in its place, and the comments move with it. */
interface Surroundings {
  readonly space: string
  readonly above: string
  readonly beforeComma: string
  readonly afterComma: string
}

const NOTHING = { above: '', beforeComma: '', afterComma: '' }

/** The text of an array literal with other elements, laid out as it is now. */
export function layOut(
  literal: Ts.ArrayLiteralExpression,
  elements: readonly Element[],
  { newline }: Style,
): string {
  const { opening, slots, closing } = takeApart(literal)
  const [first, last] = [slots[0]?.space ?? '', slots.at(-1)?.space ?? '']
  const usual = slots.length > 1 || first.includes('\n') ? last : ' '
  let text = `[${opening}`
  let comments = opening
  // A line comment that has moved to the middle of a line must still end it.
  const spaced = (space: string): string =>
    comments.includes('//') && !space.includes('\n') ? newline + indentOf(literal) : space

  elements.forEach(({ was, text: element }, at) => {
    const { above, beforeComma, afterComma } = was ? slots[literal.elements.indexOf(was)]! : NOTHING
    const hasComma = at < elements.length - 1 || literal.elements.hasTrailingComma
    text += spaced(at ? (slots[at]?.space ?? usual) : first)
    text += above + element + beforeComma + (hasComma ? ',' : '') + afterComma
    comments = afterComma
  })
  return `${text}${spaced(closing)}]`
}

function takeApart(literal: Ts.ArrayLiteralExpression): {
  opening: string
  slots: Surroundings[]
  closing: string
} {
  const { text } = literal.getSourceFile()
  const { elements } = literal
  /** The end of the comments that follow `position` and finish its line. */
  const pastComments = (position: number): number => {
    const end = ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position
    return /^[ \t]*[\r\n\]]/.test(text.slice(end, literal.end)) ? end : position
  }

  let done = pastComments(elements.pos)
  const opening = text.slice(elements.pos, done)
  const slots = elements.map((element, at) => {
    const [, space, above] = /^(\s*)([^]*)$/.exec(text.slice(done, element.getStart()))!
    const next = elements[at + 1]?.pos ?? elements.end
    done = pastComments(next)
    const after = text.slice(next, done)
    // The last element may have no comma. If it gets one, that goes before a line comment only.
    const [beforeComma, afterComma] =
      next === element.end && !after.includes('//')
        ? [after, '']
        : [text.slice(element.end, next).slice(0, -1), after]
    return { space: space!, above: above!, beforeComma, afterComma }
  })
  return { opening, slots, closing: text.slice(done, literal.end - 1) }
}
