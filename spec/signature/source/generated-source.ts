import fc from 'fast-check'

// Functions and classes as text, dense with what makes JavaScript hard to read without a parser.
// Some are not valid, and the engine weeds those out.

const oneOf = (...texts) => fc.constantFrom(...texts)

/** A template literal whose holes are arbitraries. */
const text = (literals, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: literals }, ...values))

const listOf = (item, separator, maxLength) =>
  fc.array(item, { maxLength }).map((items) => items.join(separator))

const KEYWORDS = 'return yield await new default in of if for typeof class function static catch'

const gap = oneOf('', ' ', ' ', '\n', ' /* ) / */ ', ' // { /\n')
const space = oneOf(' ', ' ', '\n', '/* ( */')
const end = oneOf(';', ';', '\n')
const keyword = oneOf(...KEYWORDS.split(' '))
const variable = oneOf('x', 'y', 'x', 'y', 'of', 'async', 'get', 'await', 'yield', 'let', 'é')
const regex = oneOf(
  ...['/x/', '/\\(/', '/[)]/g', '/[/}]/', '/,/', "/'/", '/"/', '/`/', '/=/', '/[{]/', '/ /'],
  ...['/\\//', '/(\\w+)\\(/', '/[[]/', '/\\]/', '/.a/', '/}constructor(no){/'],
)
const literal = oneOf(
  ...['1', '1.', '.5', '1e+3', '0xf', '2n', 'null', 'this', '"/"', "')'", '"\\""', "'a, /*'"],
  ...['"constructor(no){}"', '`/`', '`\\${`', '`$`', '"\\\n("'],
)

const { expression, statements } = fc.letrec((tie) => {
  const [value, body, statement] = ['expression', 'statements', 'statement'].map(tie)
  const size = { maxDepth: 3, depthIdentifier: 'code' }
  return {
    expression: fc.oneof(
      size,
      fc.oneof(variable, literal, regex),
      text`${value}${gap}/${space}${value}`,
      text`${value} /${value}`,
      text`${value} ${oneOf('+', '<', '===', '&&', 'in', 'instanceof', '<<', '**')} ${value}`,
      text`${variable}${gap}${oneOf('/=', '=', '++ /', '-- /', '-->')} ${value}`,
      text`x${gap}${oneOf('.', '?.')}${gap}${keyword}${oneOf('', '(x)')}${gap}/ ${value}`,
      text`${oneOf('typeof', 'void', '!', 'new', 'await', 'yield', '-')}${space}${value}`,
      text`${regex}.${oneOf('test(x)', 'exec(x)', 'source')}`,
      text`++${regex}.lastIndex`,
      text`${value} ? ${value} : ${value}`,
      text`(${value})`,
      text`[${oneOf('', '...')}${value}, ${value}]`,
      text`{ ${keyword}: ${value} }${oneOf('', ' / 2')}`,
      text`{ ${keyword}(x) { ${body} } }`,
      text`${oneOf('', 'x')}\`(\${${value}}/\${${value}}}\``,
      text`${oneOf('function', 'function* f', 'async function')}() { ${body} }${oneOf('', ' / 2')}`,
      text`${oneOf('x', '(x, y)', 'async x')} => { ${body} }`,
      text`x => ${value}`,
      text`class ${oneOf('', 'K', 'extends x', 'extends class {}')} { constructor(no) {} }`,
    ),
    statement: fc.oneof(
      size,
      text`${regex}.test(x)${end}`,
      text`x = ${value}${end}`,
      text`${value}${end}`,
      text`${oneOf('return', 'throw')}${space}${value}${end}`,
      text`${oneOf('var v', 'var v, w', 'let u', 'debugger', 'x++', 'var v = x')}${end}`,
      text`${oneOf('if', 'while', 'with')} (${value})${gap}${statement}`,
      text`if (x) ${statement} else ${statement}`,
      text`for ${oneOf('', '', 'await')} (${oneOf('const ', 'let ', '')}${variable} of ${value}) ${statement}`,
      text`for (${value}; ${value}; ${value}) ${statement}`,
      text`do ${statement} while (x)${gap}`,
      text`out: for (;;) { ${oneOf('break', 'continue out', 'break out')}${end}${body} }`,
      text`switch (x) { case ${value}: ${body} default: ${body} }`,
      text`try { ${body} } ${oneOf('catch (e)', 'catch', 'finally')} { ${body} }`,
      text`${oneOf('', 'label:', 'function f()', 'class K')} {${oneOf('', ' ')}}${gap}`,
      text`{ ${body} }`,
    ),
    statements: listOf(statement, ' ', 3),
  }
})

const parameter = (name) =>
  fc.oneof(
    fc.constant(name),
    text`${fc.constant(name)} = ${expression}`,
    text`${fc.constant(name)}${gap}= ${expression}`,
    text`{ ${fc.constant(name)} = ${expression} }${oneOf('', ' = {}')}`,
  )

const parameters = text`${parameter('first')},${gap}${parameter('second')}${oneOf(', last', ', ...rest', ',', '')}`

export const functions = fc.oneof(
  text`${oneOf('function', 'function* f', 'async function f')}(${parameters}) { ${statements} }`,
  text`${oneOf('', 'async ')}(${parameters}) => ${expression}`,
  text`{ ${fc.oneof(keyword, text`[(() => ${expression}, 'key')]`)}(${parameters}) {} }`,
)

const member = fc.oneof(
  text`${oneOf('', 'static ', 'async ', '*')}${keyword}(x) { ${statements} }`,
  text`${oneOf('field', '"field"')} = ${expression}${end}`,
  text`${oneOf('static', 'static static', 'static async', 'function', 'extends', 'async')}${end}`,
  text`static ${oneOf('', 'async ', '*')}constructor(no) {}`,
)
const members = listOf(member, '\n', 2)
const constructor = text`${oneOf('constructor', "'constructor'")}(${parameters}) { super(); ${statements} }`

/** Subclasses of a `Parent`. One in four has no constructor. */
export const classes = text`class extends Parent { ${members} ${fc.oneof(constructor, constructor, constructor, oneOf(''))} ${members} }`
