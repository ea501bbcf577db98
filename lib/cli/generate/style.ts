import { FORMAT, NAMED_FORMAT } from '../../generated/format.js'
import type { Request } from './request.js'

/** What the wrappers of a file take: positions and names, names alone, or names that are checked. */
export type Style = 'mixed' | 'names-only' | 'checked'

export const styleOf = ({ namesOnly, checked }: Request): Style =>
  checked ? 'checked' : namesOnly ? 'names-only' : 'mixed'

export const formatOf = (style: Style): number => (style === 'mixed' ? FORMAT : NAMED_FORMAT)
