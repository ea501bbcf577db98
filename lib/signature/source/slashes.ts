import { matchAt, REGEX } from './lexemes.js'
import type { Place, Slash, Token } from './token.js'

const words = (text: string): ReadonlySet<string | undefined> => new Set(text.split(' '))

/** The keywords that a value or a name follows. */
const BEFORE_OPERAND = words(
  'case const default delete do else extends in instanceof new return throw typeof var void',
)
/** The words that take a head in parentheses, and then a statement. */
const BEFORE_HEAD = words('catch for if switch while with')
const BEFORE_BLOCK = words('; => catch do else finally try')
/** After these, braces may be a block or an object. */
const BEFORE_EITHER = words(': return yield')
/** A line break ends the statement after `let name` or `break label`, even before a slash. */
const BEFORE_LAST_NAME = words(', break continue let var')
/** Old code may use the first three as variables, and a label may follow the others. */
const UNCLEAR = words('await let yield break continue debugger')

const SECOND_SLASH = /\/.*?\//y
const USE_OF_REGEX = /\.(?:test|exec)\(/y

/** Whether parentheses after this token are the head of a statement, as in `if (…)`. */
const takesHead = (token: Token | undefined): boolean =>
  BEFORE_HEAD.has((token?.text === 'await' ? token.previous : token)?.text)

/** What a slash would be after a token. */
export function slashAfter(text: string, takesOperand: boolean, place: Place): Slash {
  const { previous, enclosing, startsLine } = place
  const before = previous?.slash ?? 'regex'
  if (text === '(') return takesHead(previous) ? 'regex' : 'division'
  if (text === '[') return 'division'
  if (text === '{') return enclosing === '{' ? slashAfterBraces(previous) : 'division'
  if (text === '++' || text === '--') return startsLine ? 'regex' : before
  // In `for (x of …)` it follows a name, where a variable called `of` cannot stand.
  if (text === 'of' && enclosing === '(' && before !== 'regex') {
    return before === 'division' ? 'regex' : 'unclear'
  }
  if (takesOperand || BEFORE_OPERAND.has(text)) return 'regex'
  return UNCLEAR.has(text) ? 'unclear' : 'division'
}

/** Among statements, a regex may follow a block, and a division an object or a function. */
function slashAfterBraces(previous: Token | undefined): Slash {
  if (!previous || BEFORE_BLOCK.has(previous.text)) return 'regex'
  if (previous.slash !== 'regex' || BEFORE_EITHER.has(previous.text)) return 'unclear'
  const followsStatement = previous.text === '(' || previous.text === '{'
  return followsStatement ? 'regex' : 'division'
}

/** What the slash at `offset` is. */
export function slashAt(place: Place, source: string, offset: number): Slash {
  const { previous, enclosing, startsLine } = place
  const slash = previous?.slash ?? 'regex'
  const mayStartStatement =
    slash === 'division' &&
    startsLine &&
    enclosing === '{' &&
    BEFORE_LAST_NAME.has(previous?.previous?.text)
  if (slash !== 'unclear' && !mayStartStatement) return slash

  // What follows can settle it: a regex needs a second slash, and no quotient has a `.test`.
  if (!matchAt(SECOND_SLASH, source, offset)) return 'division'
  const regex = matchAt(REGEX, source, offset)
  return regex && matchAt(USE_OF_REGEX, source, offset + regex.length) ? 'regex' : 'unclear'
}
