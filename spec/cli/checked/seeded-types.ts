// Random TypeScript types, each with the source text of values that have it or nearly do.
import fc from 'fast-check'

export const DECLARATIONS = `
export enum Size { Small = 1, Large }
export interface Tree { a: number; b?: Tree[] }
export type Box<T> = { a: T }
`

const JUNK = [
  'null',
  '0',
  '1',
  '1.5',
  "''",
  "'x'",
  "'id-1'",
  'true',
  '[]',
  '[1]',
  "['x', 1]",
  '{}',
  '{ a: 1 }',
  "{ a: 'x', b: 1 }",
]

/** Now and then, any part of a value is something else. */
const typed = (text, good) => ({
  text,
  values: fc.oneof({ arbitrary: good, weight: 6 }, fc.constantFrom(...JUNK)),
})

const leaf = (text, ...good) => typed(text, fc.constantFrom(...good))
const listOf = (items) => `[${items.join(', ')}]`
const objectOf = (fields) => `{ ${fields.filter(Boolean).join(', ')} }`

const LEAVES = [
  leaf('string', "'x'", "''"),
  leaf('number', '0', '1.5'),
  leaf('boolean', 'true', 'false'),
  leaf('null', 'null'),
  leaf("('x' | 'y')", "'x'", "'y'"),
  leaf('1', '1'),
  leaf('true', 'true'),
  leaf('Size', '1', '2'),
  leaf('`id-${number}`', "'id-1'", "'id--2.5'", "'id-x'"),
  leaf('Date', 'new Date(0)'),
  leaf('object', '{}', '[]'),
  leaf('Tree', '{ a: 1 }', '{ a: 1, b: [{ a: 2, b: [] }] }', '{ a: 1, b: [{ b: [] }] }'),
]

/** The first field is required: of a type with none, the compiler also asks for a field in common. */
function objectType([first, ...others], keys) {
  const fields = [[first[0], false], ...others].map(([type, optional], at) => ({
    type,
    optional,
    key: keys[at],
  }))
  const values = fields.map(({ type, optional, key }) =>
    fc.option(
      type.values.map((value) => `${key}: ${value}`),
      { freq: optional ? 2 : 12 },
    ),
  )
  return {
    text: objectOf(
      fields.map(({ type, optional, key }) => `${key}${optional ? '?' : ''}: ${type.text}`),
    ),
    fields: fc.tuple(...values),
  }
}

const withExtra = (fields) =>
  fc.tuple(fields, fc.constantFrom('', 'more: 1')).map((parts) => objectOf(parts.flat(2)))

export const { types } = fc.letrec((tie) => {
  const inner = tie('types')
  const two = fc.tuple(inner, inner)
  const object = (keys) =>
    fc
      .array(fc.tuple(inner, fc.boolean()), { minLength: 1, maxLength: 2 })
      .map((fields) => objectType(fields, keys))
  const few = ({ values }) => fc.array(values, { maxLength: 2 })
  return {
    types: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.constantFrom(...LEAVES),
      inner.map((item) => typed(`ReadonlyArray<${item.text}>`, few(item).map(listOf))),
      inner.map((item) =>
        typed(
          `Box<${item.text}>`,
          item.values.map((value) => `{ a: ${value} }`),
        ),
      ),
      inner.map((item) =>
        typed(
          `Record<string, ${item.text}>`,
          few(item).map((values) => objectOf(values.map((value, at) => `k${at}: ${value}`))),
        ),
      ),
      two.map(([a, b]) => typed(`(${a.text} | ${b.text})`, fc.oneof(a.values, b.values))),
      two.map(([a, b]) =>
        typed(`[${a.text}, ${b.text}]`, fc.tuple(a.values, b.values).map(listOf)),
      ),
      fc.tuple(two, fc.boolean()).map(([[a, b], isRest]) =>
        typed(
          `[${a.text}, ${isRest ? `...${b.text}[]` : `${b.text}?`}]`,
          fc.tuple(a.values, few(b)).map((parts) => listOf(parts.flat())),
        ),
      ),
      object(['a', 'b']).map(({ text, fields }) => typed(text, withExtra(fields))),
      fc
        .tuple(object(['a', 'b']), object(['c', 'd']))
        .map(([a, b]) => typed(`(${a.text} & ${b.text})`, withExtra(fc.tuple(a.fields, b.fields)))),
    ),
  }
})
