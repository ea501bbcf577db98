import { refuse } from '../errors/kw-error.js'
import { describeKind, printable } from '../errors/text.js'
import { defineHidden } from '../support/objects.js'
import { brandOf, TAG } from '../support/tags.js'
import type { BrandFactory } from '../static-types/brand.js'
import { pathToFault } from './path.js'
import { BRAND, isCodec, type RuntimeType, toRuntimeType } from './runtime-type.js'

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
export const brand = ((nameOrCodec: unknown, declared?: unknown): unknown => {
  if (isCodec(nameOrCodec) && declared === undefined) {
    return createBrand(nameOrCodec.name, toRuntimeType(nameOrCodec))
  }
  const type = toRuntimeType(declared)
  if (typeof nameOrCodec !== 'string' || (declared !== undefined && !type)) {
    refuse('declaration', 'brand() takes a name and a codec, class or schema, or a codec alone.')
  }
  return createBrand(nameOrCodec, type)
}) as BrandFactory

function createBrand(name: string, type: RuntimeType | undefined): unknown {
  const is = type?.is ?? ((): boolean => true)

  // With a class to each brand, V8 knows the brand from the shape and can skip the allocation.
  class Tagged {
    declare readonly value: unknown
    constructor(value: unknown) {
      this.value = value
    }
  }

  const refuseValue = (value: unknown): never =>
    refuse(
      'type',
      `${printable(name)}() got ${describeKind(value)}. Pass ${
        type ? `a valid ${printable(type.name)}` : 'a bare value'
      }.`,
      { parameter: name, path: type ? pathToFault(type, value) : [] },
    )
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
  return defineHidden(tag, BRAND, { declared: tag, base: type?.base, name, is })
}
