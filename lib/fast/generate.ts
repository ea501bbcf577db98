import type { Run, Specialiser } from '../wrappers/dispatch.js'
import { planRoute } from './plan.js'
import { writeFastPath } from './write.js'

let isAllowed: boolean | undefined
let serial = 0

/** Under a Content-Security-Policy even a caught attempt is reported, so there is only one. */
function probe(): boolean {
  try {
    return new Function('return true')() as boolean
  } catch {
    return false
  }
}

/** Compiles a fast path, where the host allows that. */
export const generate: Specialiser = (target, route, next) => {
  const plan = planRoute(target.signature, route)
  if (!plan || !(isAllowed ??= probe())) return undefined
  // Functions and objects reach the code as arguments. Only numbers and quoted labels are text.
  const constants: unknown[] = []
  const refer = (value: unknown): string => {
    if (!constants.includes(value)) constants.push(value)
    return `c${constants.indexOf(value)}`
  }
  const body = writeFastPath(target, route, plan, next, refer)
  const names = constants.map((_, at) => `c${at}`)
  // The serial keeps V8 from sharing type feedback between wrappers whose text is the same.
  const source = `'use strict';const[${names}]=c;return(self,args,newTarget)=>{${body}}//${serial++}`
  return new Function('c', source)(constants) as Run
}
