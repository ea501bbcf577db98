// What keywise's types cost the compiler, against hand-written options objects.
import { compare, runOnce, TSC, writeProject } from './process.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'
import { BASELINE, CALLS, PROJECTS, WRAPPERS } from './types-projects.js'

const ROUNDS = 3

const names = Object.keys(PROJECTS)
const [baseline, ...results] = compare(
  [BASELINE, ...Object.values(PROJECTS)].map((text, at) => {
    const folder = writeProject(`types-${at}`, { 'index.ts': text })
    return () => runOnce([TSC, '--noEmit', '-p', folder])
  }),
  ROUNDS,
)
printTable(
  `A whole tsc run: ${WRAPPERS} wrappers and ${WRAPPERS * CALLS} calls`,
  ['', 'seconds'],
  [
    ['options objects', baseline.seconds.toFixed(2)],
    ...results.map(({ seconds }, at) => [names[at], seconds.toFixed(2)]),
  ],
)
printTable(
  'Against options objects',
  TARGET_HEADER,
  results.map(({ seconds }, at) => targetRow(names[at], seconds / baseline.seconds, 3)),
)
