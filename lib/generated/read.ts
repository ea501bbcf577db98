import type { Dictionary } from '../support/objects.js'

/**
 * Reads an export of a CommonJS module. An `import` shows only the names that Node could find in the
 * module's text. The others are on its default export.
 */
export function read<Value>(module: unknown, name: string): Value {
  const exports = module as Dictionary
  const holder = name in exports ? exports : (exports.default as Dictionary | undefined)
  return holder?.[name] as Value
}

/**
 * Reads the default export of a CommonJS module: its `exports.default` if it was compiled from an ES
 * module, or else all of it. An `import` under Node gives all of it in both cases.
 */
export function readDefault<Value>(module: unknown): Value {
  const whole = ((module as Dictionary).default ?? module) as Dictionary
  return ((whole.__esModule && whole.default) || whole) as Value
}
