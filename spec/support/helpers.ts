import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { runInThisContext } from 'node:vm'
import { expect } from 'chai'
import { KwError, signatureOf } from 'keywise'

export const SEED = 20261220

/** Returns its arguments, so that a test sees exactly what a function would get. */
export const echo = (...got) => got

/** Works where `eval` is forbidden, and keeps the text exactly as written. */
export const evaluate = (source) => runInThisContext(`(${source}\n)`)

export const readCases = (name) =>
  readFileSync(`spec/fixtures/${name}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

export function refusal(action) {
  try {
    action()
  } catch (error) {
    if (error instanceof KwError) return error
    throw error
  }
  return expect.fail('expected a KwError')
}

/** Each problem as `code` or `code parameter`. */
export const summarise = (error) =>
  error.problems.map(({ code, parameter }) => (parameter ? `${code} ${parameter}` : code))

export const expectProblems = (action, ...expected) =>
  expect(summarise(refusal(action))).to.deep.equal(expected)

/** Each parameter as `label`, `label?` or `...label`. */
export const spell = (...subject) =>
  signatureOf(...subject).parameters.map(({ label = '', kind, optional }) =>
    kind === 'rest' ? `...${label}` : label + (optional ? '?' : ''),
  )

export function withPollution(properties, action) {
  Object.assign(Object.prototype, properties)
  try {
    return action()
  } finally {
    for (const key of Object.keys(properties)) delete Object.prototype[key]
  }
}

/** In a test that is refused thousands of times, most of the time would go to capturing stacks. */
export function withoutStacks(action) {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = undefined
  try {
    return action()
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

export function captureWarnings(action) {
  const warnings = []
  const { warn } = console
  console.warn = (text) => warnings.push(text)
  try {
    action()
  } finally {
    console.warn = warn
  }
  return warnings
}

export const canGenerateCode = !process.execArgv
  .concat(process.env.NODE_OPTIONS ?? '')
  .join()
  .includes('--disallow-code-generation-from-strings')

/** Runs a module in a Node of its own, and returns what it prints. */
export const runModule = (code, ...flags) =>
  execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', code], {
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: '' },
  }).trim()
