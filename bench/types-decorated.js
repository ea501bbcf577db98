// The same calls on decorated classes: typed by the member that sync writes, or by lists at the uses.
import { runOnce, writeProject } from './process.js'

export const CLASSES = 100

const classOf = (id) => `@signature(['shop${id}', 'region?'])
export class Orders${id} {
  constructor(readonly shop${id}: string, readonly region?: string) {}
  @signature(['order${id}', 'reason?', 'refund?'])
  cancel(order${id}: string, reason?: string, refund = true): number { return 0 }
  @signature(['title${id}', param('days', Days)])
  hold(title${id}: string, days: number): number { return 0 }
}`

function usesOf(id, hasLists) {
  const [make, cancel, hold] = [
    `['shop${id}', 'region?']`,
    `['order${id}', 'reason?', 'refund?']`,
    `['title${id}', param('days', Days)]`,
  ]
  const given = (text) => (hasLists ? `, ${text}` : '')
  return `const orders${id} = kw(all.Orders${id}${given(make)})({ shop${id}: 'tea' })
kw(orders${id}, 'cancel'${given(cancel)})({ order${id}: 'a', refund: false })
kw(orders${id}, 'hold'${given(hold)})(Days(3), { title${id}: 'Emma' })
const api${id} = kw.methods(orders${id}${given(`{ cancel: ${cancel}, hold: ${hold} }`)})
api${id}.cancel('b', { reason: 'late' })
api${id}.hold({ title${id}: 'Emma', days: 3 })`
}

const each = (write) => Array.from({ length: CLASSES }, (_, id) => write(id)).join('\n')

/** Returns the folder of a project that sync has been run on. */
export function writeDecorated(hasLists) {
  const folder = writeProject(`types-decorated-${hasLists ? 'lists' : 'members'}`, {
    'classes.ts': `import { brand, param, signature } from 'keywise'
export const Days = brand('Days', Number)
${each(classOf)}`,
    'uses.ts': `import { kw, param } from 'keywise'
import * as all from './classes.js'
import { Days } from './classes.js'
${each((id) => usesOf(id, hasLists))}`,
  })
  const { stdout } = runOnce(['dist/esm/cli/main.js', 'sync', '-p', folder])
  const expected = `0 lists added, 0 drifted${hasLists ? '' : `, ${CLASSES} classes typed`}.`
  if (!stdout.includes(expected)) throw new Error(stdout.slice(-200))
  return folder
}
