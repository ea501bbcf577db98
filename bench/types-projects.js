// The files that bench/types.js compiles. Each makes the same calls through another kind of list.
export const WRAPPERS = 200
export const CALLS = 5

const HEADER = `import { brand, kw, param } from 'keywise'
export const [Width, Title] = [brand('Width', Number), brand('Title', String)]`

const labels = (a, b, c, d) => `'${a}', '${b}', '${c}?', '${d}?'`
const usual = (a, b, c, d) => `${a}: number, ${b}: string, ${c}?: boolean, ${d}?: string[]`

const byName = (a, b, c, d) => [
  `({ ${a}: 0, ${b}: 'x' })`,
  `({ ${b}: 'y', ${a}: 1, ${c}: true })`,
  `({ ${d}: ['z'], ${a}: 2, ${b}: 'z' })`,
  `({ ${a}: 3, ${b}: 'x', ${c}: false, ${d}: [] })`,
  `({ ${c}: true, ${b}: 'w', ${a}: 4 })`,
]

/** Three calls by name, then the two that `write` gives. */
const byNameAnd =
  (write) =>
  (...names) => [...byName(...names).slice(0, 3), ...write(...names)]

// Every function has names of its own, so that the compiler cannot reuse one's work for another.
function source({
  typeParameters = '',
  parameters = usual,
  list = labels,
  options = '',
  wrap = (fn, names) => `kw(${fn}, [${list(...names)}]${options && `, ${options}`})`,
  calls = byName,
}) {
  const lines = [HEADER]
  for (let id = 0; id < WRAPPERS; id++) {
    const names = ['width', 'title', 'flag', 'tags'].map((name) => name + id)
    lines.push(`declare function f${id}${typeParameters}(${parameters(...names)}): number`)
    lines.push(`export const w${id} = ${wrap(`f${id}`, names)}`)
    lines.push(...calls(...names).map((call) => `w${id}${call}`))
  }
  return lines.join('\n')
}

export const BASELINE = source({
  wrap: (fn, names) => `({ ${names} }: { ${usual(...names)} }) => ${fn}(${names})`,
}).replace(HEADER, '')

const typed = (a, b, c, d) => `param('${a}', Number), param('${b}', String), '${c}?', '${d}?'`

export const PROJECTS = {
  labels: source({}),
  'labels, two calls in five with positions': source({
    calls: byNameAnd((a, b, c, d) => [`(0, 'x', true)`, `(1, { ${b}: 'y', ${d}: ['z'] })`]),
  }),
  'a marker, a default and an alias': source({
    list: (a, b, c, d) =>
      `param('${a}', { aliases: ['old${a}'] }), '${b}', '*', param('${c}', { default: true }), '${d}?'`,
  }),
  'brands, two calls in five by brand': source({
    list: (a, b, c, d) => `param('${a}', Width), param('${b}', Title), '${c}?', '${d}?'`,
    calls: byNameAnd((a, b, c) => [
      `(Title('x'), Width(0))`,
      `(Title('y'), Width(1), { ${c}: true })`,
    ]),
  }),
  'classes that narrow their parameters': source({
    parameters: (...names) => usual(...names).replace('number', 'number | string'),
    list: typed,
  }),
  'a rest entry': source({
    parameters: (a, b, c, d) => `${a}: number, ${b}: string, ${c}?: boolean, ...${d}: string[]`,
    list: (a, b, c, d) => `'${a}', '${b}', '${c}?', '...${d}'`,
  }),
  '**': source({
    parameters: (a, b, c, d) =>
      `${a}: number, ${b}: string, more?: { ${c}?: boolean; ${d}?: string[] }`,
    list: (a, b) => `'${a}', '${b}', '**more?'`,
  }),
  'a shared label': source({
    list: (a, b, c, d) => typed(a, a, c, d),
    calls: (a, b, c, d) => [
      `({ ${a}: [0, 'x'] })`,
      `({ ${a}: ['y', 1], ${c}: true })`,
      `({ ${d}: ['z'], ${a}: [2, 'z'] })`,
      `({ ${a}: [3, 'x'], ${c}: false, ${d}: [] })`,
      `({ ${c}: true, ${a}: ['w', 4] })`,
    ],
  }),
  missing: source({ options: `{ missing: 'undefined' }` }),
  ordered: source({ options: '{ ordered: true }' }),
  'partial, then four calls': source({
    wrap: (fn, names) => `kw(${fn}, [${labels(...names)}]).partial({ ${names[0]}: 0 })`,
    calls: (a, b, c, d) => [
      `({ ${b}: 'y', ${c}: true })`,
      `({ ${d}: ['z'], ${b}: 'z' })`,
      `({ ${a}: 3, ${b}: 'x', ${c}: false, ${d}: [] })`,
      `('w', { ${c}: true })`,
    ],
  }),
  'curry, in five steps': source({
    calls: (a, b, c, d) => [
      `.curry({ ${a}: 0 })({ ${b}: 'x' })`,
      `.curry({ ${d}: ['z'] })({ ${b}: 'y', ${c}: true })(1)`,
    ],
  }),
  'takesObject, two calls in five with an options object': source({
    parameters: (a, b, c, d) =>
      `${a}: number, ${b}: string, options?: { ${c}?: boolean; ${d}?: string[] }`,
    list: (a, b) => `'${a}', '${b}', param('options?', { takesObject: true })`,
    calls: (a, b, c, d) => [
      `({ ${a}: 0, ${b}: 'x' })`,
      `({ ${b}: 'y', ${a}: 1, options: { ${c}: true } })`,
      `(2, { ${b}: 'z', options: { ${d}: ['z'] } })`,
      `(3, 'x', { ${c}: false, ${d}: [] })`,
      `(4, 'w', { ${c}: true })`,
    ],
  }),
  'kw.generic': source({
    typeParameters: '<T>',
    parameters: (...names) => usual(...names).replace('string[]', 'T[]'),
    wrap: (fn, names) => `kw.generic(${fn}, [${labels(...names)}])`,
  }),
}
