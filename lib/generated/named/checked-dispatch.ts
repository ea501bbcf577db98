import { startAtCaller } from '../../errors/stack.js'
import { compileRoute } from '../../fast/compile-route.js'
import { rejectFor } from '../../signature/assemble.js'
import { shared } from '../../signature/decorators/records.js'
import type { AddFallback, Entry } from '../../signature/list/entry.js'
import { parseList, parseType, runParser } from '../../signature/list/parse.js'
import { type Supplement, toNamedSignatures } from '../../signature/stored.js'
import { splitLabel } from '../../signature/list/label.js'
import { copyWith, inheritNothing, isObject } from '../../support/objects.js'
import { RECORDS } from '../../support/shared.js'
import type { Callee } from '../../targets/callee.js'
import { chooseAmong } from '../../targets/choose.js'
import type { NamedSource } from '../../targets/named-source.js'
import type { Target } from '../../targets/target.js'
import { Dispatch } from '../../wrappers/dispatch.js'
import type { StoredNamed } from '../format.js'
import { namesIn } from './wrapper.js'

/** Hands the calls of a checked wrapper to the general binder, which knows about types. */
export class CheckedDispatch {
  private dispatch: Dispatch | undefined

  constructor(private readonly source: NamedSource) {
    let targets: Target[] | undefined
    source.expand = () => (targets ??= toTargets(source.stored, source.reach()))
  }

  run(self: unknown, args: unknown[], newTarget: unknown): unknown {
    const { entry, stored, expand } = this.source
    let names: object
    try {
      names = namesIn(stored.name, args)
      this.dispatch ??= new Dispatch({
        entry,
        targets: expand!(),
        choose: chooseAmong,
        specialise: compileRoute,
        pause: undefined,
        passOn: undefined,
      })
    } catch (error) {
      throw startAtCaller(error, entry)
    }
    return this.dispatch.run(self, [names], newTarget)
  }
}

function toTargets(stored: StoredNamed, callee: Callee): Target[] {
  const { name, lists, description } = stored
  const recordedAt = readDecorators(name, callee)
  const supplement: Supplement = (marks, index) => {
    const entry = inheritNothing<Entry>()
    if (marks.type) entry.type = parseType(marks.type, rejectFor(name))
    if (marks.description) entry.description = marks.description
    if (marks.default !== undefined) entry.addFallback = fallBackTo(marks.default)
    const recorded = recordedAt(index)
    // A decorator describes the implementation, whose positions each overload may use otherwise.
    const applies = lists.length === 1 || recorded.label === splitLabel(marks.label).name
    return applies ? Object.assign(entry, recorded) : entry
  }
  return toNamedSignatures(stored, supplement).map((signature) => ({
    ...callee,
    signature,
    description,
  }))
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
