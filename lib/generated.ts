// Serves the files that `keywise generate` writes. Users commit those, so whatever a released format
// uses stays as it is. docs/generate.md describes each format.
export { read } from './generated/read.js'
export type { After, EndsIn, NoNames, NotNames, Statics } from './generated/types.js'
export { wrap, wrapMethods } from './generated/wrap.js'
