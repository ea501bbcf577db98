import { runCode } from './run-code.js'

/** Gives a value a variable in generated code, and returns its name. */
export type Refer = (value: unknown) => string

/** Runs the lines that `write` returns. They can use `variables`, and whatever they `refer` to. */
export function compile<Result>(
  variables: Record<string, unknown>,
  write: (refer: Refer) => string[],
): Result | undefined {
  let count = 0
  const lines = write((value) => {
    const name = `given${++count}`
    variables[name] = value
    return name
  })
  return runCode(variables, lines.join('\n'))
}
