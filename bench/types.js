// What keywise's types cost the compiler, against hand-written options objects.
import { compare, runOnce, TSC, writeProject } from './process.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'

const WRAPPERS = 200
const ROUNDS = 9
const HEADER = `import { brand, kw, param } from 'keywise'
export const [Width, Title] = [brand('Width', Number), brand('Title', String)]`

// Every function has names of its own, so that the compiler cannot reuse one's work for another.
function source(wrap, calls, writeLast = (name) => `${name}?`) {
  const lines = [HEADER]
  for (let id = 0; id < WRAPPERS; id++) {
    const [a, b, c, d] = ['width', 'title', 'flag', 'tags'].map((name) => name + id)
    const parameters = `${a}: number, ${b}: string, ${c}?: boolean, ${writeLast(d)}: string[]`
    lines.push(`declare function f${id}(${parameters}): number`)
    lines.push(`export const w${id} = ${wrap(`f${id}`, [a, b, c, d], parameters)}`)
    lines.push(...calls([a, b, c, d], id).map((args) => `w${id}(${args})`))
  }
  return lines.join('\n')
}

const byName = ([a, b, c, d], id) => [
  `{ ${a}: ${id}, ${b}: 'x' }`,
  `{ ${b}: 'y', ${a}: 1, ${c}: true }`,
  `{ ${d}: ['z'], ${a}: 2, ${b}: 'z' }`,
  `{ ${a}: 3, ${b}: 'x', ${c}: false, ${d}: [] }`,
  `{ ${c}: true, ${b}: 'w', ${a}: 4 }`,
]
const mixed = (names, id) => [
  ...byName(names, id).slice(0, 3),
  `${id}, 'x', true`,
  `1, { ${names[1]}: 'y', ${names[3]}: ['z'] }`,
]

const byBrand = (names, id) => [
  ...byName(names, id).slice(0, 3),
  `Title('x'), Width(${id})`,
  `Title('y'), Width(1), { ${names[2]}: true }`,
]

const withKw = (fn, [a, b, c, d]) => `kw(${fn}, ['${a}', '${b}', '${c}?', '${d}?'])`
const withBrands = (fn, [a, b, c, d]) =>
  `kw(${fn}, [param('${a}', Width), param('${b}', Title), '${c}?', '${d}?'])`
const withTypes = (fn, [a, b, c, d]) =>
  `kw(${fn}, [param('${a}', Number), param('${b}', String), '${c}?', '${d}?'])`
const withMarker = (fn, [a, b, c, d]) => `kw(${fn}, ['${a}', '${b}', '*', '${c}?', '${d}?'])`
const withDefault = (fn, [a, b, c, d]) =>
  `kw(${fn}, ['${a}', '${b}', param('${c}', { default: true }), '${d}?'])`
const withAlias = (fn, [a, b, c, d]) =>
  `kw(${fn}, [param('${a}', { aliases: ['old${a}'] }), '${b}', '${c}?', '${d}?'])`
// A rest entry rules out the shortcut that the types take for the lists above.
const withRest = (fn, [a, b, c, d]) => `kw(${fn}, ['${a}', '${b}', '${c}?', '...${d}'])`
const byHand = (fn, names, parameters) => `({ ${names} }: { ${parameters} }) => ${fn}(${names})`

const projects = {
  'options objects': source(byHand, byName).replace(HEADER, ''),
  'keywise, by name': source(withKw, byName),
  'keywise, two calls in five with positions': source(withKw, mixed),
  'keywise, by name, two entries in four with types': source(withTypes, byName),
  'keywise, lists with a marker, by name': source(withMarker, byName),
  'keywise, lists with a default, by name': source(withDefault, byName),
  'keywise, lists with an alias, by name': source(withAlias, byName),
  'keywise, lists with a rest entry, by name': source(withRest, byName, (name) => `...${name}`),
  'keywise, branded lists, by name': source(withBrands, byName),
  'keywise, branded lists, two calls in five by brand': source(withBrands, byBrand),
}
const results = compare(
  Object.values(projects).map((text, at) => {
    const folder = writeProject(`types-${at}`, { 'index.ts': text })
    return () => runOnce([TSC, '--noEmit', '-p', folder])
  }),
  ROUNDS,
)
const names = Object.keys(projects)
printTable(
  `A whole tsc run: ${WRAPPERS} wrappers and ${WRAPPERS * 5} calls`,
  ['', 'seconds'],
  results.map(({ seconds }, at) => [names[at], seconds.toFixed(2)]),
)
printTable(
  'Against options objects',
  TARGET_HEADER,
  results
    .slice(1)
    .map(({ seconds }, at) => targetRow(names[at + 1], seconds / results[0].seconds, 3)),
)
