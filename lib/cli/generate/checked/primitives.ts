import { ts, type Ts } from '../../project/compiler.js'
import { literal } from '../syntax.js'
import { basic, combine, helper, refine } from './combinators.js'
import { writeValue } from './defaults.js'

const Flags = ts.TypeFlags

const BASIC: readonly [Ts.TypeFlags, string][] = [
  [Flags.String, 'string'],
  [Flags.Number, 'number'],
  [Flags.Boolean, 'boolean'],
  [Flags.BigInt, 'bigint'],
  [Flags.Null, 'null'],
  [Flags.Undefined | Flags.Void, 'undefined'],
  [Flags.Never, 'never'],
]

/** The text that `Number` reads, which is what TypeScript takes for `${number}`. */
const NUMBER = String.raw`(?:\s*(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xXoObB][\da-fA-F]+)\s*|\s+)`
const INTEGER = String.raw`-?(?:\d+|0[xXoObB][\da-fA-F]+)`
const ANY_TEXT = String.raw`[\s\S]*`

/** The keys of a number index signature. */
export const NUMBER_KEYS = writePattern(String.raw`^-?\d+(?:\.\d+)?(?:e[+-]\d+)?$`, 'number')

/** The codec of a type that has no parts, or `undefined` for any other. */
export function writePrimitive(checker: Ts.TypeChecker, type: Ts.Type): string | undefined {
  const [, name] = BASIC.find(([flags]) => type.flags & flags) ?? []
  if (name) return basic(name)
  if (type.isStringLiteral() || type.isNumberLiteral()) {
    return combine('literal', [writeValue(type.value)])
  }
  const { flags } = type
  if (flags & Flags.BooleanLiteral) return combine('literal', [checker.typeToString(type)])
  // What is left of enums is one with computed members, which are numbers.
  if (flags & Flags.Enum && !type.isUnion()) return basic('number')
  if (flags & Flags.ESSymbolLike) {
    return refine('unknown', "(value) => typeof value === 'symbol'", 'symbol')
  }
  if (flags & Flags.BigIntLiteral) {
    // A bigint literal does not compile for a target before ES2020.
    const digits = checker.typeToString(type).slice(0, -1)
    return refine('bigint', `(value) => \`\${value}\` === ${literal(digits)}`, `${digits}n`)
  }
  if (flags & Flags.TemplateLiteral) {
    const { texts, types } = type as Ts.TemplateLiteralType
    const parts = texts.map((text, at) => escape(text) + (types[at] ? patternOf(types[at]) : ''))
    return writePattern(`^${parts.join('')}$`, checker.typeToString(type))
  }
  return undefined
}

/**
 * TypeScript takes `Read | Write` for an enum of flags, though no member has that value. So an enum
 * whose members are written as two or more bits, and mixtures of those, gets a codec for the rest.
 */
export function writeFlags(members: readonly Ts.Type[]): string[] {
  const values = members.flatMap((each) => {
    const node = each.getSymbol()?.valueDeclaration
    const isWritten = node && ts.isEnumMember(node) && node.initializer
    return isWritten && each.isNumberLiteral() ? each.value : []
  })
  const bits = values.filter((value) => value && !(value & (value - 1)))
  const mask = bits.reduce((all, bit) => all | bit, 0)
  const areFlags =
    values.length === members.length && values.every((value) => (value & mask) === value)
  return areFlags && bits.length > 1
    ? [refine('number', `(value) => (value & ${mask}) === value`, 'a mixture')]
    : []
}

/** Whether the codec of a template literal takes just what the type does. */
export const isExactTemplate = ({ types }: Ts.TemplateLiteralType): boolean =>
  types.every(({ flags }) => flags & (Flags.String | Flags.Number | Flags.BigInt | Flags.Any))

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

const patternOf = ({ flags }: Ts.Type): string =>
  flags & Flags.Number ? NUMBER : flags & Flags.BigInt ? INTEGER : ANY_TEXT

function writePattern(pattern: string, name: string): string {
  return refine('string', helper('matches', literal(pattern)), name)
}
