import fc from 'fast-check'
import * as t from 'io-ts'
import { brand, kw, KwError, param } from 'keywise'
import { echo, evaluate, SEED } from '../support/helpers.js'

// Each list and call is made as text, so that the compiler and the run time judge the same thing.

const PREAMBLE = `import * as t from 'io-ts'
import { brand, kw, param } from 'keywise'
const Foo = brand('Foo', t.number)
const Bar = brand('Bar', t.number)
const Baz = brand('Baz', String)
const Point = t.type({ x: t.number })
type Bare = number | string | boolean | Date | undefined | Bare[] | Record<string, unknown>`

const scope = {
  t,
  param,
  Foo: brand('Foo', t.number),
  Bar: brand('Bar', t.number),
  Baz: brand('Baz', String),
  Point: t.type({ x: t.number }),
}
const run = (text) => evaluate(`({ ${Object.keys(scope)} }) => (${text})`)(scope)

/** A run-time type, the static type of its parameter, and values that suit it. */
const TYPES = [
  [undefined, 'Bare', ['1', "'a'", 'true']],
  [undefined, 'Bare', ['1', 'new Date()']],
  ['t.number', 'number', ['1']],
  ['String', 'string', ["'a'"]],
  ['t.boolean', 'boolean', ['true']],
  ['Date', 'Date', ['new Date()']],
  [undefined, 'Bare', ['{ x: 1 }', '{ a: 1 }', '1']],
  ['Point', '{ x: number }', ['{ x: 1 }']],
  ['Foo', 'number', ['Foo(1)', '1']],
  ['Bar', 'number', ['Bar(1)']],
  ['Baz', 'string', ["Baz('a')", "'a'"]],
]
const PLAIN_TYPES = [TYPES.slice(0, 1), [...TYPES, ...TYPES.slice(-3), ...TYPES.slice(-3)]]
const ANY_VALUE = ['undefined', ...new Set(TYPES.flatMap(([, , values]) => values))]
const OPTIONS = ["missing: 'undefined'", "unknown: 'ignore'", 'ordered: true', 'route: false']

function makeDice() {
  const rolls = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: 200_000 })
  const below = (count) => rolls.pop() % count
  return { below, oneIn: (count) => !below(count), pick: (items) => items[below(items.length)] }
}

/** Each has a label, and the optional ones are last, as in most real lists. */
function makePlainParameters({ below, pick }, types) {
  const [count, required] = [1 + below(4), below(4)]
  return [...'abcd'.slice(0, count)].map((label, at) => {
    const [type, declared, values] = pick(types)
    return { label, type, declared, values, optional: at >= required, prefix: '' }
  })
}

function makeParameters({ below, oneIn, pick }) {
  const parameters = [...'abcd'.slice(0, 1 + below(4))].map((name) => {
    const [type, declared, values] = pick(TYPES)
    const label = type && oneIn(3) ? '' : name
    const alias = label && oneIn(6) ? name + name : undefined
    const optional = oneIn(3)
    return {
      label,
      alias,
      type,
      declared,
      values,
      optional,
      defaulted: optional && oneIn(3),
      prefix: '',
    }
  })
  if (oneIn(6)) {
    const keywords = {
      label: 'more',
      prefix: '**',
      declared: 'Record<string, Bare>',
      values: ['1'],
    }
    parameters.splice(below(parameters.length + 1), 0, keywords)
  }
  if (oneIn(5)) {
    const [type, declared, values] = pick(TYPES)
    parameters.push({ label: 'items', prefix: '...', type, declared, values })
  }
  return parameters
}

function writeList(parameters, { below, oneIn }) {
  const entries = parameters.map(({ label, alias, type, values, optional, defaulted, prefix }) => {
    const takesObject = prefix !== '**' && values[0].startsWith('{') && !oneIn(4)
    const text = `'${prefix}${label}${optional ? '?' : ''}'`
    const settings = [
      takesObject && 'takesObject: true',
      alias && `aliases: ['${alias}']`,
      defaulted && `default: ${values[0]}`,
    ].filter(Boolean)
    if (settings.length) return `param(${[text, type, `{ ${settings} }`].filter(Boolean)})`
    return type ? (text === "''" ? type : `param(${text}, ${type})`) : text
  })
  const star = below(parameters.length)
  const canStar = parameters.slice(star).every(({ label }) => label) && !parameters[star].prefix
  const hasStar = canStar && oneIn(3)
  if (hasStar) entries.splice(star, 0, "'*'")
  const slash = 1 + below(parameters.length)
  const canSlash = (!hasStar || slash <= star) && parameters[slash - 1].prefix !== '...'
  if (canSlash && oneIn(4)) entries.splice(slash, 0, "'/'")
  return `[${entries.join(', ')}]`
}

function writeFunction(parameters, { oneIn }) {
  const lastRequired = parameters.findLastIndex(
    ({ optional, prefix }) => !optional && prefix !== '...',
  )
  const written = parameters.map(({ declared, optional, prefix }, at) => {
    if (prefix === '...') return `...p${at}: ${declared}[]`
    return `p${at}${at > lastRequired ? '?' : ''}: ${declared}${optional ? ' | undefined' : ''}`
  })
  if (parameters.at(-1).prefix !== '...' && oneIn(5)) written.push('unlisted?: Bare')
  return written.join(', ')
}

/** Starts from a plausible call and then spoils it a little, so that both verdicts are common. */
function writeCall(parameters, { below, oneIn, pick }) {
  const values = []
  const names = new Map()
  const positions = below(parameters.length + 1)
  parameters.forEach(({ label, alias, prefix, optional, values: suitable }, at) => {
    const value = oneIn(12) ? pick(ANY_VALUE) : pick(suitable)
    if (oneIn(optional || prefix ? 2 : 14)) return
    if (prefix === '**') names.set('other', suitable[0])
    else if (at < positions || !label) values.push(value)
    else names.set(alias && oneIn(2) ? alias : label, prefix ? `[${value}]` : value)
  })
  if (oneIn(4)) values.reverse()
  if (oneIn(8)) values.splice(below(values.length + 1), 0, pick(ANY_VALUE))
  if (oneIn(8)) names.set(pick(['a', 'b', 'aa', 'z']), '1')
  if (names.size) values.push(`{ ${[...names].map((entry) => entry.join(': ')).join(', ')} }`)
  return `(${values.join(', ')})`
}

function binds(wrapper, call) {
  try {
    return !!run(`(f) => f${call}`)(wrapper)
  } catch (error) {
    if (error instanceof KwError) return false
    throw error
  }
}

/** The lines of a TypeScript file. A line with a call says whether that call binds at run time. */
export function generateCalls(listCount, callsPerList) {
  const dice = makeDice()
  const lines = PREAMBLE.split('\n').map((text) => ({ text }))
  for (let id = 0; id < listCount; id++) {
    const types = PLAIN_TYPES[id % 5]
    const parameters = types ? makePlainParameters(dice, types) : makeParameters(dice)
    const list = writeList(parameters, dice)
    const options = `{ ${dice.oneIn(3) ? dice.pick(OPTIONS) : ''} }`
    const wrapper = kw(echo, run(list), run(options))
    const about = `${list}, ${options}`
    lines.push({ text: `declare function f${id}(${writeFunction(parameters, dice)}): void` })
    lines.push({ text: `const w${id} = kw(f${id}, ${about})` })
    for (let count = 0; count < callsPerList; count++) {
      const isPartial = dice.oneIn(6)
      const call =
        (isPartial ? `.partial${writeCall(parameters, dice)}` : '') + writeCall(parameters, dice)
      lines.push({ text: `w${id}${call} // ${about}`, binds: binds(wrapper, call) })
    }
  }
  return lines
}
