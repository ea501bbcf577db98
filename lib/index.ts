import { compileDefinition } from './fast/compile-define.js'
import { compileRoute } from './fast/compile-route.js'
import type { Define } from './static-types/define.js'
import type { Kw } from './static-types/kw.js'
import type { Overload } from './static-types/overload.js'
import { createDefine } from './wrappers/define.js'
import { createKw } from './wrappers/kw.js'
import { createOverload } from './wrappers/overload.js'

export * from './common.js'

/**
 * Wraps a function, a class or a method, so that it takes arguments by name, type or position.
 *
 * @example
 * const pad = kw((text: string, width = 4, fill = ' ') => text.padStart(width, fill), [
 *   'text',
 *   'width?',
 *   'fill?',
 * ])
 * pad('7', { fill: '0' }) // => '0007'
 */
export const kw: Kw = /* @__PURE__ */ createKw(compileRoute)

/**
 * Writes a function whose parameters come from a list alone.
 *
 * @example
 * const repeat = define([String, param('times', Number)], ({ times }, of) => of(String).repeat(times))
 * repeat(2, 'ab') // => 'abab'
 */
export const define: Define = /* @__PURE__ */ createDefine(compileRoute, compileDefinition)

/**
 * Joins wrappers into one function, which calls the only one that binds the arguments.
 *
 * @example
 * const area = overload(
 *   kw((radius: number) => Math.PI * radius ** 2, ['radius']),
 *   kw((width: number, height: number) => width * height, ['width', 'height']),
 * )
 * area({ width: 2, height: 3 }) // => 6
 */
export const overload: Overload = /* @__PURE__ */ createOverload(compileRoute)
