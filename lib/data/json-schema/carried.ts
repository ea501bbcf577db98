// Whether JSON can carry any value of a generated type. It has no function, bigint or instance.
import { type Shape, takesUndefined } from '../../runtime-types/generated/shape.js'

const NO_JSON = /^(Function|BigInt|Undefined|Never|Refinement)Type$/

const known = new WeakMap<Shape, boolean>()

export function isCarried(root: Shape): boolean {
  if (known.has(root)) return known.get(root)!
  const shapes = new Set([root])
  for (const shape of shapes) {
    for (const part of neededBy(shape)) if (!known.has(part)) shapes.add(part)
  }
  // A recursive type depends on itself, so all count as carried until a part shows otherwise.
  for (const shape of shapes) known.set(shape, true)
  for (let hasChanged = true; hasChanged;) {
    const lost = [...shapes].filter((shape) => known.get(shape) && !hasJson(shape))
    for (const shape of lost) known.set(shape, false)
    hasChanged = lost.length > 0
  }
  return known.get(root)!
}

function hasJson(shape: Shape): boolean {
  const { kind, codec } = shape
  if (kind === 'leaf') return !!codec.predicate?.pattern || !NO_JSON.test(shape.tag!)
  const answers = neededBy(shape).map((part) => known.get(part))
  return kind === 'union' ? answers.includes(true) : !answers.includes(false)
}

/** The parts without which a value would be wrong, or could only be empty. */
function neededBy({ kind, members, items, fields, indexes }: Shape): readonly Shape[] {
  if (kind === 'union') return members
  if (kind === 'list') {
    const required = [...items.first, ...items.last]
    return required.length || items.optional.length || !items.rest ? required : [items.rest]
  }
  if (!fields.size) return indexes.map(({ shape }) => shape)
  return [...fields.values()].flatMap(({ optional, shape }) =>
    optional || takesUndefined(shape) ? [] : shape,
  )
}
