import { readOverloads } from '../read/overloads.js'
import { isClosedClass } from '../read/wrappable.js'
import { block } from '../syntax.js'
import { printOverloadTypes, type Subject } from '../types/overload-types.js'
import { orUndefined } from '../types/type-text.js'
import { type Slot, writeForm } from '../write/signature.js'

/**
 * The original's own signatures, for a function or a class that only holds wrapped members. Its whole
 * type would bring the members' positional signatures along. The parts are to be joined with `&`.
 */
export function writeKeptSignatures(subject: Subject): string[] {
  const { checker, symbol, type } = subject
  const construct = isClosedClass(type) ? 'abstract new ' : 'new '
  const signatures = readOverloads(checker, symbol, type, 'mixed').map((overload) => {
    const types = printOverloadTypes(subject, overload)
    const positions = overload.parameters.map(({ name, isRest, optional }, at): Slot => {
      const slot = { name: name ?? `arg${at}`, type: types.parameters[at]! }
      if (isRest || at >= overload.fewest) return { ...slot, mark: isRest ? '...' : '?' }
      return optional ? { ...slot, type: orUndefined(slot.type) } : slot
    })
    return writeForm(types, { positions, doc: overload.doc }, overload.constructs ? construct : '')
  })
  const members = signatures.filter((signature) => signature.endsWith(';'))
  const others = signatures.filter((signature) => !members.includes(signature))
  return members.length ? [block('{', members, '}'), ...others] : others
}
