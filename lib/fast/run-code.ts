let isForbidden = false
let serial = 0

/**
 * Runs `code` with these variables, where the host allows that. Functions and objects reach the code
 * as variables. Only numbers and quoted labels are ever text.
 */
export function runCode<Result>(variables: object, code: string): Result | undefined {
  // Under a Content-Security-Policy even a caught attempt is reported, so there is only one.
  if (isForbidden) return undefined
  try {
    // The serial keeps V8 from sharing type feedback between wrappers whose text is the same.
    const make = new Function(...Object.keys(variables), `${code}\n// ${serial++}`)
    return make(...Object.values(variables)) as Result
  } catch {
    isForbidden = true
    return undefined
  }
}

export const literal: (text: string) => string = JSON.stringify
