// Serves the files that `keywise generate` writes. Users commit those, so whatever a released format
// uses stays as it is. docs/reference/generate.md describes each format.
export { described, instanceOf, items, matches, nonStrict } from './generated/codecs.js'
export { checked, checkedMethods, named, namedMembers, namedMethods } from './generated/named.js'
export * from './generated/read.js'
export type * from './generated/types.js'
export { wrap, wrapMethods } from './generated/wrap.js'
