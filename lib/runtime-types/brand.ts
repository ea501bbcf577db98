import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import { describeKind, printable } from '../errors/safe-text.js'
import { type AnyFunction, defineHidden } from '../support/objects.js'
import { BRAND, TAG } from '../support/shared.js'
import { brandOf } from '../support/tags.js'
import type { BrandFactory } from '../static-types/brand.js'
import { isCodec } from './codec.js'
import { describeFaults } from './fault.js'
import { explainNonType, NO_CHECKS, type RuntimeType, toRuntimeType } from './runtime-type.js'

/**
 * Makes a brand: a type that exists at run time, so that look-alike values find their parameters.
 * Each call makes a distinct brand, whatever its name.
 *
 * @example
 * const Width = brand('Width', Number)
 * const Height = brand('Height', Number)
 * const ratio = kw((width: number, height: number) => width / height, [Width, Height])
 * ratio(Height(2), Width(6)) // => 3
 */
export const brand: BrandFactory = ((...args: unknown[]): unknown =>
  onBehalfOf(brand as AnyFunction, () => {
    const [first, second] = args
    const isBareCodec = isCodec(first) && second === undefined
    const type = toRuntimeType(isBareCodec ? first : second)
    const name = isBareCodec ? type!.name : first
    if (typeof name !== 'string') {
      refuse('declaration', 'brand() takes a name and a type, or a codec alone.')
    }
    if (args.length > 1 && !type) refuse('declaration', `In brand(), ${explainNonType(second)}`)
    return createBrand(name, type)
  })) as BrandFactory

function createBrand(name: string, type: RuntimeType | undefined): unknown {
  const checks = type ?? NO_CHECKS
  const { is } = checks

  // With a class to each brand, V8 knows the brand from the shape and can skip the allocation.
  class Tagged {
    declare readonly value: unknown
    constructor(value: unknown) {
      this.value = value
    }
  }

  const refuseValue = (value: unknown): never => {
    const got = describeKind(value)
    const faults = brandOf(value) ? [] : checks.faults(value)
    const text = type ? describeFaults(type.name, got, faults) : `got ${got}. Pass a bare value.`
    const details = { parameter: name, path: faults[0]?.path ?? [] }
    return onBehalfOf(tag, () => refuse('type', `${printable(name)}() ${text}`, details))
  }
  const retag = (value: unknown): Tagged =>
    type && brandOf(value) === type.declared
      ? new Tagged((value as Tagged).value)
      : refuseValue(value)
  const tag = (value: unknown): Tagged =>
    !brandOf(value) && is(value) ? new Tagged(value) : retag(value)

  defineHidden(Tagged, 'name', name)
  defineHidden(Tagged.prototype, TAG, tag)
  defineHidden(tag, 'name', name)
  defineHidden(tag, 'is', (value: unknown): boolean => brandOf(value) === tag)
  return defineHidden(tag, BRAND, { ...checks, declared: tag, name })
}
