import { writeFileSync } from 'node:fs'
import { expect } from 'chai'
import fc from 'fast-check'
import { KwError } from 'keywise'
import ts from 'typescript'
import { SEED } from '../../support/helpers.js'
import { generateProject } from './project.js'

const NAMES = ['a', 'b', 'c', 'd']
const FUNCTIONS = 60

/** The parameters of one overload, as labels. `d` holds an array, and may be a rest parameter. */
const overload = fc
  .tuple(fc.shuffledSubarray(NAMES, { minLength: 1 }), fc.nat(4), fc.boolean())
  .map(([names, required, hasRest]) =>
    names.map((name, at) => {
      if (hasRest && name === 'd' && at === names.length - 1) return '...d'
      return at < required ? name : `${name}?`
    }),
  )
const functions = fc.sample(fc.array(overload, { minLength: 2, maxLength: 4 }), {
  seed: SEED,
  numRuns: FUNCTIONS,
})

const nameOf = (label) => label.replace(/\W/g, '')
const valueOf = (name) => (name === 'd' ? ['d'] : name)
const declare = (label) => `${label}: ${nameOf(label) === 'd' ? 'string[]' : 'string'}`

/** What a direct call of that overload would pass. */
function directCall(labels, names) {
  const last = labels.findLastIndex((label) => names.includes(nameOf(label)))
  return labels.slice(0, last + 1).flatMap((label) => {
    const value = names.includes(nameOf(label)) ? valueOf(nameOf(label)) : undefined
    return label.startsWith('...') ? value : [value]
  })
}

const choices = Array.from({ length: 2 ** NAMES.length - 1 }, (_, choice) =>
  NAMES.filter((_, at) => (choice + 1) & (1 << at)),
)
const calls = functions.flatMap((overloads, id) =>
  choices.map((names) => {
    const object = Object.fromEntries(names.map((name) => [name, valueOf(name)]))
    return { id, overloads, names, object }
  }),
)

describe('the types of seeded overloads', () => {
  let project

  before(() => {
    project = generateProject({
      // The result of each overload is its number.
      'library.d.ts': functions
        .flatMap((overloads, id) =>
          overloads.map((labels, at) => `export function f${id}(${labels.map(declare)}): ${at}`),
        )
        .join('\n'),
      'library.js': functions.map((_, id) => `export const f${id} = (...args) => args`).join('\n'),
    })
  })

  /** For each call, the number of the overload that the compiler picks, if it compiles. */
  function compile(file) {
    const lines = calls.map(({ id, object }) => `named.f${id}(${JSON.stringify(object)})`)
    const path = project.path(`use-${file}.ts`)
    writeFileSync(path, [`import * as named from './${file}.js'`, ...lines].join('\n'))
    const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'] }
    const program = ts.createProgram([path], options)
    const source = program.getSourceFile(path)
    const faulty = program
      .getSemanticDiagnostics(source)
      .map(({ start }) => source.getLineAndCharacterOfPosition(start).line - 1)
    return source.statements
      .slice(1)
      .map(({ expression }, at) =>
        faulty.includes(at)
          ? undefined
          : program.getTypeChecker().getTypeAtLocation(expression).value,
      )
  }

  for (const [file, flags] of Object.entries({ mixed: [], 'names-only': ['--names-only'] })) {
    it(`admit just the calls that bind, as the overload that binds them, in a ${file} file`, async () => {
      project.generate('./library.js', ...flags, '--out', `${file}.js`)
      const named = await project.load(`${file}.js`)
      const outcomes = compile(file).map((picked, at) => {
        const { id, overloads, names, object } = calls[at]
        const call = `${JSON.stringify(overloads)} with ${names}`
        try {
          const args = named[`f${id}`](object)
          expect(picked, call).to.be.a('number')
          expect(args, call).to.deep.equal(directCall(overloads[picked], names))
          return 'binds'
        } catch (error) {
          if (!(error instanceof KwError)) throw error
          expect(picked, call).to.equal(undefined)
          return error.problems[0].code
        }
      })
      expect(outcomes).to.include.members(['binds', 'ambiguous', 'no-overload'])
    })
  }
})
