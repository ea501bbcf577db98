import addFormats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect } from 'chai'
import fc from 'fast-check'
import { invoke, match } from 'keywise/fp'
import { toolOf } from 'keywise/tool'
import { schemaOf, validate } from '../../data/tools.js'
import { canGenerateCode, evaluate, SEED } from '../../support/helpers.js'
import { generateProject } from '../generate/project.js'
import { DECLARATIONS, types } from './seeded-types.js'

const TYPES = fc.sample(types, { seed: SEED, numRuns: 120 })
const CASES = TYPES.flatMap(({ text, values }, at) =>
  [...new Set(fc.sample(values, { seed: SEED + at, numRuns: 16 }))].map((source) => ({
    name: `f${at}`,
    source,
    title: `${source} for ${text}`,
  })),
)

// A literal that is passed directly may have no further fields, so each goes through `held`.
const CALLS = [
  "import * as module from './module.js'",
  'type Mutable<T> = T extends Date ? T : { -readonly [K in keyof T]: Mutable<T[K]> }',
  'declare const held: <const T>(value: T) => NoInfer<Mutable<T>>',
]

describe('a generated codec, on seeded types and values', () => {
  let named, refusedLines

  before(async () => {
    const functions = TYPES.map(
      ({ text }, at) => `export const f${at} = (value: ${text}): unknown => value`,
    )
    const calls = CASES.map(({ name, source }) => `module.${name}(held(${source}))`)
    const project = generateProject(
      {
        'module.ts': [DECLARATIONS, ...functions].join('\n'),
        'calls.ts': [...CALLS, ...calls].join('\n'),
      },
      { packages: ['io-ts', 'fp-ts'] },
    )
    expect(project.generate('./module.ts', '--checked', '--out', 'named.ts')).not.to.include(
      ' checked',
    )
    const errors = project.compile().stdout.match(/^\S+\(\d+/gm)
    expect(errors.filter((error) => !error.startsWith('calls.ts'))).to.deep.equal([])
    refusedLines = new Set(errors.map((error) => Number(error.split('(')[1])))
    named = await project.load('out/named.js')
  })

  it('accepts what the compiler accepts, and refuses what it refuses', () => {
    for (const [at, { name, source, title }] of CASES.entries()) {
      const { _tag } = match(named[name], { value: evaluate(source) })
      expect(_tag, title).to.equal(refusedLines.has(CALLS.length + at + 1) ? 'Left' : 'Right')
    }
    expect(Math.min(refusedLines.size, CASES.length - refusedLines.size)).to.be.above(300)
  })

  it('makes of JSON a value that a direct call takes, with no undeclared field', () => {
    for (const { name, source, title } of CASES) {
      const value = evaluate(source)
      if (match(named[name], { value }).left) continue
      const { left, right } = invoke(named[name], JSON.parse(JSON.stringify({ value })))
      expect(left, title).to.equal(undefined)
      expect(match(named[name], { value: right })._tag, title).to.equal('Right')
      if (!/object|Record/.test(title)) expect(JSON.stringify(right), title).not.to.include('more')
    }
  })

  // Ajv compiles each schema to code.
  ;(canGenerateCode ? it : it.skip)('has a schema by which Ajv agrees with validate', () => {
    const ajv = addFormats(new Ajv2020({ strictTuples: false, allowUnionTypes: true }))
    const tools = new Map()
    for (const { name, source, title } of CASES) {
      if (!tools.has(name)) {
        const tool = toolOf(named[name])
        tools.set(name, [tool, ajv.compile(schemaOf(tool))])
      }
      const [tool, accepts] = tools.get(name)
      const input = JSON.parse(JSON.stringify({ value: evaluate(source) }))
      expect(!validate(tool, input).issues, title).to.equal(accepts(input))
    }
  })
})
