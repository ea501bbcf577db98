import { MAX_NAME_LENGTH, printable } from '../errors/safe-text.js'
import type { Signature } from '../signature/signature.js'
import { explainUnknownName } from './suggest.js'

/** After this many distinct names a wrapper stays quiet, so that neither heap nor log fills up. */
const MAX_WARNINGS = 1000

export function warnOnce(signature: Signature, name: string): void {
  const warned = signature.warned!
  // Rebuilt from its characters, since a slice would keep the whole of a huge name alive.
  const key = [...name.slice(0, MAX_NAME_LENGTH)].join('')
  if (warned.size >= MAX_WARNINGS || warned.has(key)) return
  warned.add(key)
  console.warn(
    `keywise: ${printable(signature.name)}() ignored ${explainUnknownName(signature.names.keys(), name).message}`,
  )
}
