import { ts } from '../project/compiler.js'

/** What a generated file calls the module, and `keywise/generated`. */
export const MODULE = '$module'
export const RUNTIME = '$keywise'

/** The type of `{}` as the names. */
export const NO_NAMES = `${RUNTIME}.NoNames`

/** Lets a bundler drop the call that follows, if nothing uses its result. */
export const PURE = '/* @__PURE__ */'

/** Names that are no keywords, and that a module still cannot or should not declare. */
const RESERVED = new Set([
  ...['arguments', 'await', 'eval', 'globalThis', 'undefined'],
  ...['exports', 'module', 'require', '__esModule', 'Object'],
  ...[MODULE, RUNTIME, '$t'],
])

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)

function isReservedWord(name: string): boolean {
  const { FirstReservedWord, LastFutureReservedWord } = ts.SyntaxKind
  const keyword = ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) ?? 0
  return keyword >= FirstReservedWord && keyword <= LastFutureReservedWord
}

/** Whether a constant or a parameter can have this name. */
export const canDeclare = (name: string): boolean =>
  isIdentifier(name) && !isReservedWord(name) && !RESERVED.has(name)

/** `wanted`, or the nearest name that can be declared and is not taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const stem = canDeclare(wanted) ? wanted : `_${wanted.replace(/[^\w$]/g, '_')}`
  let name = stem
  for (let count = 2; isTaken(name); count++) name = `${stem}${count}`
  return name
}

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** A string literal, on one line whatever the text holds. */
export function literal(text: string): string {
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  const escape = (character: string): string =>
    SHORT_ESCAPES[character] ?? character.replace(/[^]/g, escapeUnit)
  return `'${text.replace(/['\\]/g, '\\$&').replace(/[\p{C}\u2028\u2029]/gu, escape)}'`
}

/** The name of a property or an export. */
export const key = (name: string): string => (isIdentifier(name) ? name : literal(name))

export const member = (holder: string, name: string): string =>
  isIdentifier(name) ? `${holder}.${name}` : `${holder}[${literal(name)}]`

/** Lines between brackets, indented. */
export const block = (open: string, lines: readonly string[], close: string): string =>
  lines.length
    ? `${open}\n${lines.join('\n').replace(/^(?=.)/gm, '  ')}\n${close}`
    : `${open}${close}`

/** The tags that a compiler or a bundler obeys. */
const DIRECTIVE = /@(?=ts-|__|jsx|internal|license|preserve|copyright|cc_on)|#(?=__|\s*source)/gi

/** Puts JSDoc above some code. Nothing in the text can end the comment or steer a tool. */
export function documented(text: string, code: string): string {
  if (!text) return code
  const lines = text
    .replaceAll('*/', '*\\/')
    .replace(DIRECTIVE, (sign) => `&#${sign.charCodeAt(0)};`)
    .split(/\r\n|[\n\r\u2028\u2029]/)
  if (lines.length === 1) return `/** ${lines[0]} */\n${code}`
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */', code].join('\n')
}
