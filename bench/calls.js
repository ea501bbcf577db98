// What a call costs, against hand-written code and against other libraries.
import { fastestOf } from './process.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'
import { SCENARIOS } from './scenarios.js'

const names = Object.keys(SCENARIOS)
const times = fastestOf(names.map((name) => ['bench/contender.js', name]))
const cost = Object.fromEntries(names.map((name, at) => [name, times[at]]))

printTable(
  'Nanoseconds per call',
  ['', 'ns'],
  names.map((name) => [name, cost[name].toFixed(1)]),
)

const TARGETS = [
  ['by name', 'adapter', 1.25],
  ['by name', 'awilix', 0.1],
  ['by brand', 'direct call', 4],
  ['by name, jitless', 'awilix', 0.5],
  ['brands, cheap body', 'brands, cheap body, direct', 4],
  ['overload', 'adapter', 3],
  ['last step of curry', 'adapter', 3],
  ...['**', 'invoke'].map((name) => [name, `${name}, by hand`, 1.5]),
  ...[
    'mixed',
    'typed names',
    'method',
    'constructor',
    'partial',
    'options object',
    'rest by name',
    'define',
  ].map((name) => [name, `${name}, by hand`, 2]),
  ['8 parameters', '2 parameters', 4],
  ['32 parameters', '2 parameters', 16],
  ['32 parameters', '8 parameters', 4],
]
printTable(
  'Ratios',
  TARGET_HEADER,
  TARGETS.map(([name, base, limit]) =>
    targetRow(`${name} / ${base}`, cost[name] / cost[base], limit),
  ),
)
