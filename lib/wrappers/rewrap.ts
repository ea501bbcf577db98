import { checkComplete, placeValues, toArguments } from '../binding/bind.js'
import { startBinding } from '../binding/binding.js'
import { asFixed } from '../binding/fix.js'
import { applyOptions, assembleSignature, rejectFor } from '../signature/assemble.js'
import type { Entry } from '../signature/list/entry.js'
import { parseList } from '../signature/list/parse.js'
import { readOptions } from '../signature/list/settings.js'
import { mention } from '../signature/parameter.js'
import { type Parameter, type Signature, withParameters } from '../signature/signature.js'
import { toArray } from '../support/chain.js'
import { copyWith, inheritNothing } from '../support/objects.js'
import { type Subject, toTarget } from './subject.js'
import { METHOD_RULES, receiverOf } from '../targets/method-rules.js'
import { type Attempt, callTarget, type Choice, type Target } from '../targets/target.js'

/** The targets for a wrapper that is wrapped again. They skip it, so that a call is bound once. */
export function rewrap(inner: Choice, subject: Subject): Target[] {
  const { list } = subject
  if (list !== undefined && inner.targets.length > 1) return [listOverloads(inner, subject)]
  return inner.targets.map((target) => {
    const { name, options } = target.signature
    const merged = readOptions([options, subject.options], rejectFor(name))
    const listed = list === undefined ? target.signature : relist(target.signature, list)
    // In `kw(disc, 'grow')`, the wrapper may be one that `disc` inherits from its prototype.
    const owner = (
      target.owner ? receiverOf(target, subject.owner) : subject.owner
    ) as Target['owner']
    return copyWith(target, {
      owner,
      key: owner === target.owner ? target.key : undefined,
      asMethod: owner && METHOD_RULES,
      signature: applyOptions(copyWith(listed, { options: merged }), listed.parameters),
    })
  })
}

/** One list cannot describe several members. It gives the positions, and those choose a member. */
function listOverloads({ targets, choose }: Choice, subject: Subject): Target {
  function fn(this: unknown, ...values: unknown[]): unknown {
    const attempts = targets.map((member): Attempt => {
      const attempt = startBinding(member.signature)
      placeValues(attempt, values, values.length)
      return [member, checkComplete(attempt)]
    })
    const [target, binding] = choose!(attempts)[0]!
    return callTarget(target, this, toArguments(binding), !!new.target)
  }
  return { ...toTarget(subject), fn, key: undefined }
}

/** Lays a list over the parameters that `inner` leaves open. Their types and defaults stay. */
function relist(inner: Signature, list: unknown): Signature {
  const reject = rejectFor(inner.name)
  const entries = parseList(list, reject)
  const endsInRest = entries.at(-1)?.kind === 'rest'
  const places: { entry?: Entry | undefined; old?: Partial<Parameter> | undefined }[] = []
  for (const old of inner.parameters) {
    if (old === inner.rest) {
      for (const item of toArray(inner.items)) places.push({ old: { fallback: () => item } })
      break
    }
    const entry = old.isFixed ? undefined : entries.shift()
    if (old === inner.keywords && inner.extras && entry?.kind !== 'keywords') {
      reject(`${mention(old)} holds fixed names. List it with '**'.`, old.label)
    }
    if (!entry && !old.optional && !endsInRest) {
      reject(`the list leaves out ${mention(old)}, which is required. Add an entry.`, old.label)
    }
    places.push({ entry, old: entry?.kind === 'rest' ? undefined : old })
  }
  for (const entry of entries) places.push({ entry, old: { ...inner.rest, optional: false } })
  // What the list does not reach matters only as far as it has a value to pass.
  places.length = places.findLastIndex(({ entry, old }) => entry ?? old?.fallback) + 1

  const merged = places.map(({ entry, old }) => inheritNothing(entry && inherited(old), entry))
  const signature = assembleSignature({ name: inner.name, options: inner.options }, merged)
  const parameters = signature.parameters.map((parameter, index): Parameter => {
    const { entry, old } = places[index]!
    const kept =
      old?.fallback && !entry?.addFallback
        ? copyWith(parameter, { fallback: old.fallback, hasFactory: !!old.hasFactory })
        : parameter
    return entry ? kept : asFixed(kept)
  })
  return withParameters({ ...signature, extras: inner.extras }, parameters)
}

function inherited({ type, isHint, optional = false }: Partial<Parameter> = {}): Entry {
  const entry: Entry = { hasOwnDefault: optional }
  if (isHint) entry.reflected = type
  else if (type) entry.type = type
  return entry
}
