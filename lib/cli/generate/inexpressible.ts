/** Thrown for what the generated file cannot say. Its message is the reason that the report gives. */
export class Inexpressible extends Error {}

/** The result of `work`, or else why it has none. */
export function attempt<Result>(work: () => Result): Result | Inexpressible {
  try {
    return work()
  } catch (error) {
    if (error instanceof Inexpressible) return error
    throw error
  }
}
