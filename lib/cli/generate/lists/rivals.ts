import { toArguments } from '../../../binding/bind.js'
import { KwError } from '../../../errors/kw-error.js'
import type { Signature } from '../../../signature/signature.js'
import { toNamedSignatures, toSignatures } from '../../../signature/stored.js'
import { areSame } from '../../../support/objects.js'
import { choose } from '../../../targets/choose.js'
import { toGeneratedTargets } from '../../../targets/generated-targets.js'
import { isRequired } from '../read/parameters.js'
import type { Style } from '../style.js'
import { type Case, toCases } from './cases.js'
import { canShareCall, type Entry, labelsOf, type List, toMarkedEntry } from './lists.js'

/** Each optional name that overloads share doubles the calls to try. Further ones are left out. */
const MAX_CONTESTED = 12

const noop = (): void => {}

/** The overloads of one function, as they compete for a call. The binder itself says which one wins. */
export class Rivals {
  /** The shortest call found so far that no overload wins, such as `(a, { c })`. */
  ambiguousCall: string | undefined
  private signatures: readonly Signature[] | undefined

  constructor(
    readonly lists: readonly List[],
    private readonly style: Style,
  ) {}

  /** The calls with so many positions, and then names, that the run time places as `own` does. */
  casesOf(own: List, positions: number): Case[] {
    const open = own.slice(positions).filter(({ label }) => label !== undefined)
    const fitting = this.lists.filter((list) => canShareCall(open, list, positions))
    const isLikeOwn = (list: List): boolean => placesAlike(own, list, positions)
    if (fitting.every(isLikeOwn)) return [{ given: [], absent: [] }]

    const isContested = ({ label }: Entry): boolean =>
      fitting.some((list) => !isLikeOwn(list) && labelsOf(list.slice(positions)).includes(label!))
    const optional = open.filter((entry) => !isRequired(entry))
    const contested = labelsOf(optional.filter(isContested)).slice(0, MAX_CONTESTED)
    // One of these names rules every rival out.
    const decisive = labelsOf(optional.filter((entry) => !isContested(entry)))

    this.signatures ??= this.read(this.lists)
    const rivals = this.signatures.filter((_, at) => fitting.includes(this.lists[at]!))
    const alone = this.read([own])
    const cases = toCases(contested, (given) => {
      const named = open.filter((entry) => isRequired(entry) || given.includes(entry.label!))
      const args = sampleCall(own, positions, named)
      const made = named.length ? place(rivals, args) : place(alone, args)
      if (made === 'ambiguous') this.noteAmbiguous(own.slice(0, positions), named)
      return Array.isArray(made) && areSame(made, place(alone, args) as unknown[])
    })
    const takesAll = cases.some(({ given, absent }) => !given.length && !absent.length)
    return takesAll ? cases : [...cases, ...decisive.map((name) => ({ given: [name], absent: [] }))]
  }

  private read(lists: readonly List[]): Signature[] {
    const stored = lists.map((list) => list.map((_, at) => toMarkedEntry(list, at, lists)))
    return (this.style === 'mixed' ? toSignatures : toNamedSignatures)({ name: '', lists: stored })
  }

  private noteAmbiguous(leading: List, named: List): void {
    const values = leading.map(({ label = '_' }) => label)
    const call = `(${[...values, `{ ${labelsOf(named).join(', ')} }`].join(', ')})`
    if (call.length < (this.ambiguousCall?.length ?? Infinity)) this.ambiguousCall = call
  }
}

/** Whether each name that the two lists share has the same place in both. */
const placesAlike = (own: List, other: List, positions: number): boolean =>
  own.every(({ label, isRest }, at) => {
    const place = other.findIndex((entry) => entry.label === label)
    if (at < positions || label === undefined || place < positions) return true
    const restsAgree = own
      .slice(0, at)
      .every((entry, index) => entry.isRest === other[index]?.isRest)
    return place === at && other[at]!.isRest === isRest && restsAgree
  })

/** A call whose values are all different. It gives an array wherever the overload takes one. */
function sampleCall(own: List, positions: number, named: List): unknown[] {
  const values = named.map(({ label, takesArray }) => [label, takesArray ? [label] : label])
  return [...own.slice(0, positions).keys(), Object.fromEntries(values)]
}

/** The arguments that the function would get, or else the code of the refusal. */
function place(signatures: readonly Signature[], args: readonly unknown[]): unknown[] | string {
  const callee = { fn: noop, constructs: false, owner: undefined, key: undefined }
  try {
    const [, binding] = choose(toGeneratedTargets(callee, signatures), args)
    return toArguments(binding)
  } catch (error) {
    if (error instanceof KwError) return error.problems[0]!.code
    throw error
  }
}
