import { compileRoute } from '../../fast/compile-route.js'
import { toGeneratedType } from '../../runtime-types/generated/type.js'
import type { Codec } from '../../static-types/type-kinds.js'
import { rejectFor } from '../../signature/assemble.js'
import { shared } from '../../signature/decorators/records.js'
import type { AddFallback, Entry } from '../../signature/list/entry.js'
import { parseList, runParser } from '../../signature/list/parse.js'
import { type Supplement, toNamedSignatures } from '../../signature/stored.js'
import { splitLabel } from '../../signature/list/label.js'
import { copyWith, inheritNothing, isObject } from '../../support/objects.js'
import { RECORDS } from '../../support/shared.js'
import type { Callee, Run } from '../../targets/callee.js'
import { chooseAmong } from '../../targets/choose.js'
import { toGeneratedTargets } from '../../targets/generated-targets.js'
import type { NamedSource } from '../../targets/named-source.js'
import type { Target } from '../../targets/target.js'
import { Dispatch } from '../../wrappers/dispatch.js'
import type { StoredNamed } from '../format.js'
import { blameCaller, namesIn } from './wrapper.js'

/** Hands the calls of a checked wrapper to the general binder, which knows about types. */
export function dispatchChecked(source: NamedSource): { run: Run } {
  const { entry, stored, reach } = source
  let targets: Target[] | undefined, dispatch: Dispatch | undefined
  const expand = (source.expand = (): Target[] => (targets ??= toTargets(stored, reach())))
  const hooks = {
    choose: chooseAmong,
    specialise: compileRoute,
    pause: undefined,
    passOn: undefined,
  }
  return {
    run(self, args, newTarget) {
      let names: object
      try {
        names = namesIn(stored.name, args)
        dispatch ??= new Dispatch({ entry, targets: expand(), ...hooks })
      } catch (error) {
        throw blameCaller(error, entry)
      }
      return dispatch.run(self, [names], newTarget)
    },
  }
}

function toTargets(stored: StoredNamed, callee: Callee): Target[] {
  const { name, lists, description } = stored
  const recordedAt = readDecorators(name, callee)
  const supplement: Supplement = (marks, index) => {
    const entry = inheritNothing<Entry>()
    if (marks.type) entry.type = toGeneratedType(marks.type as Codec)
    if (marks.description) entry.description = marks.description
    if (marks.default !== undefined) entry.addFallback = fallBackTo(marks.default)
    const recorded = recordedAt(index)
    // A decorator describes the implementation, whose positions each overload may use otherwise.
    const applies = lists.length === 1 || recorded.label === splitLabel(marks.label).name
    return applies ? Object.assign(entry, recorded) : entry
  }
  const targets = toGeneratedTargets(callee, toNamedSignatures(stored, supplement))
  return targets.map((target) => ({ ...target, description }))
}

/** A literal such as `[]` is made anew for each call, as it is in the function. */
const fallBackTo =
  (literal: unknown): AddFallback =>
  (parameter) => {
    const fallback = (): unknown => (isObject(literal) ? structuredClone(literal) : literal)
    return copyWith(parameter, { optional: true, fallback })
  }

/** What the decorators state of each position. Its kind and its being required stay as declared. */
function readDecorators(name: string, { fn, owner }: Callee): (index: number) => Entry {
  const reject = rejectFor(name)
  const lookUp = shared[RECORDS]
  const layers =
    (owner && lookUp?.ofMethod(owner, name, undefined, undefined)) ?? lookUp?.ofFunction(fn)
  const [record] = layers?.records ?? []
  const listed = record?.list === undefined ? [] : parseList(record.list, reject)
  return (index) => {
    const parse = record?.params.get(index)
    const entry = inheritNothing(parse && runParser(parse, reject), listed.at(index))
    delete entry.kind
    if (!entry.optional) delete entry.optional
    return entry
  }
}
