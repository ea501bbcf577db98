import type { Callable } from '../static-types/callable.js'

/** The errors that keywise has made, and whose stack still starts inside it. */
const untrimmed = new WeakSet<object>()

/** Notes that keywise made this error, so that `startAtCaller` may cut its stack. */
export function ownError<E extends Error>(error: E): E {
  untrimmed.add(error)
  return error
}

/**
 * Makes the stack of keywise's own error start at the line that called `entry`. Any other error is
 * left as it is, and so is one that an inner wrapper has already pointed at its caller.
 */
export function startAtCaller<E>(error: E, entry: Callable): E {
  if (untrimmed.delete(error as object)) Error.captureStackTrace?.(error as object, entry)
  return error
}

/** Runs the work of the public function `entry`, whose caller is to blame for a refusal. */
export function onBehalfOf<Result>(entry: Callable, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw startAtCaller(error, entry)
  }
}
