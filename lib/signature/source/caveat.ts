import { sourceOf } from '../../support/functions.js'
import type { AnyFunction } from '../../support/objects.js'
import type { SourceParameter } from './source.js'

export const LIST_ADVICE = `Declare them with a list, as in kw(fn, ['a', 'b?']), or run "npx keywise sync".`

/** Explains why names read from `fn` may differ from the ones that its author wrote. */
export function caveatFor(fn: AnyFunction, parameters: readonly SourceParameter[]): string {
  return `The names come from the function's source, and a compiler may have changed them. ${likelyCause(
    sourceOf(fn),
    parameters,
  )}${LIST_ADVICE}`
}

function likelyCause(text: string, parameters: readonly SourceParameter[]): string {
  if (/_async|_awaiter|function ?\*.*\byield\b/.test(text) && /\barguments\b/.test(text)) {
    return 'It looks like an async function compiled to ES2016 or older, which hides parameters. '
  }
  if (parameters.length ? parameters[0]!.isRest : /apply\(|\barguments\)/.test(text)) {
    return 'It looks like a wrapper that forwards its arguments, which hides the real names. '
  }
  if (/void 0 ?(===|\))|\barguments\b/.test(text)) {
    return 'It sets parameters in its body, as ES5 output does. '
  }
  const isShort = parameters.length && parameters.every(({ label = '' }) => label.length < 3)
  return isShort ? 'They look minified. ' : ''
}
