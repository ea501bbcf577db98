import { closeOver } from './fast/closures.js'
import type { Define } from './static-types/define.js'
import type { Kw } from './static-types/kw.js'
import type { Overload } from './static-types/overload.js'
import { createDefine } from './wrappers/define.js'
import { createKw } from './wrappers/kw.js'
import { createOverload } from './wrappers/overload.js'

export * from './common.js'

/**
 * The `kw` of the main entry, except that it never tries to generate code.
 *
 * @example
 * const area = kw((width: number, height: number) => width * height, ['width', 'height'])
 * area({ height: 2, width: 3 }) // => 6
 */
export const kw: Kw = /* @__PURE__ */ createKw(closeOver)

/**
 * The `define` of the main entry, except that it never tries to generate code.
 *
 * @example
 * const double = define([param('n', Number)], ({ n }) => n * 2)
 * double({ n: 2 }) // => 4
 */
export const define: Define = /* @__PURE__ */ createDefine(closeOver)

/**
 * The `overload` of the main entry, except that it never tries to generate code.
 *
 * @example
 * const area = overload(
 *   kw((radius: number) => Math.PI * radius ** 2, ['radius']),
 *   kw((width: number, height: number) => width * height, ['width', 'height']),
 * )
 * area({ width: 2, height: 3 }) // => 6
 */
export const overload: Overload = /* @__PURE__ */ createOverload(closeOver)
