// What keywise's types cost the compiler, against hand-written options objects.
import { compare, runOnce, TSC, writeProject } from './process.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'
import { CLASSES, writeDecorated } from './types-decorated.js'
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

const [withLists, withMembers] = compare(
  [true, false].map(writeDecorated).map((folder) => () => runOnce([TSC, '--noEmit', '-p', folder])),
  2 * ROUNDS + 1,
)
printTable(
  `A whole tsc run: ${CLASSES} decorated classes, each with four uses and five calls`,
  ['', 'seconds'],
  [
    ['lists at the uses', withLists.seconds.toFixed(2)],
    ['type-only members', withMembers.seconds.toFixed(2)],
  ],
)
printTable('Against lists at the uses', TARGET_HEADER, [
  targetRow('type-only members', withMembers.seconds / withLists.seconds, 1),
])
