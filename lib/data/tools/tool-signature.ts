import type { Reject } from '../../signature/list/settings.js'
import { identify, mention } from '../../signature/parameter.js'
import {
  isNamed,
  namesOf,
  type Parameter,
  type Signature,
  takesName,
  withParameters,
} from '../../signature/signature.js'
import { toArray } from '../../support/chain.js'
import { mayOmit } from '../binding/origin.js'

/** A signature as a tool's caller may fill it: by name, and never over what `partial` has fixed. */
export function viewAsTool(signature: Signature, name: string, reject: Reject): Signature {
  const { options, rest, items } = signature
  const parameters = signature.parameters.map((parameter): Parameter => {
    if (!isNamed(parameter) && parameter.kind !== 'keywords' && !mayOmit(signature, parameter)) {
      const message = `no name reaches ${mention(parameter)}. Give it a label, or fix it with partial().`
      reject(message, identify(parameter).parameter)
    }
    const isFixed = parameter.isFixed || (parameter === rest && !!items)
    // Where unknown names are dropped, a refusal of this one would contradict the schema.
    const isHidden =
      isFixed || (parameter.kind === 'positional-only' && options.unknown !== 'error')
    return isHidden ? { ...parameter, label: undefined, aliases: [] } : parameter
  })
  // The keys of a JSON object have no order that a schema could ask for.
  return withParameters({ ...signature, name, options: { ...options, ordered: false } }, parameters)
}

/** The names that `**` would collect, and so let a caller set what `partial` has fixed. */
export function reservedNames({ parameters, keywords, extras }: Signature): Set<string> {
  const fixed = parameters.filter((each) => each.isFixed && takesName(each)).flatMap(namesOf)
  return new Set(keywords ? [...fixed, ...toArray(extras).map(([name]) => name)] : [])
}
