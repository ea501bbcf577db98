import { quote } from '../errors/safe-text.js'
import { isBrand } from '../runtime-types/runtime-type.js'
import { mention } from './parameter.js'
import type { Reject } from './list/settings.js'
import { collects, namesOf, type Parameter } from './signature.js'

/** Refuses what no single entry shows: clashes between parameters, and ones out of reach. */
export function validateParameters(parameters: readonly Parameter[], reject: Reject): void {
  const canShare = new Map<string, boolean>()
  for (const parameter of parameters) {
    const { index, kind, label, type } = parameter
    const names = namesOf(parameter)
    for (const name of names) {
      const shares = name === label && !!type && !collects(parameter) && names.lastIndexOf(name) < 1
      if (canShare.has(name) && !(shares && canShare.get(name))) {
        reject(`${quote(name)} is repeated. Rename one, or give each that shares it a type.`, name)
      }
      canShare.set(name, shares)
    }
    const isMisplaced =
      kind === 'rest'
        ? index < parameters.length - 1
        : kind === 'keywords' && parameters.findIndex((other) => other.kind === kind) < index
    if (isMisplaced) {
      reject(`${mention(parameter)} is misplaced. Use one '**', and rest only last.`, label)
    }
    if (kind === 'keyword-only' && !names.length && !isBrand(type?.declared)) {
      reject(`nothing can reach ${mention(parameter)} after '*'. Give it a label or a brand.`)
    }
  }
}
