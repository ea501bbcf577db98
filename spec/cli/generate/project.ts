import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { expect } from 'chai'
import { generate } from '../../../lib/cli/generate/generate.js'
import { UsageError } from '../../../lib/cli/usage-error.js'
import { makeProject } from '../project.js'

/** `same(a)(b)` compiles only if the two have one type. */
const SAME = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
export const same = <A>(a: A) => <B>(b: B, ..._: Same<A, B> extends true ? [] : [never]) => [a, b]
export const is = <A>() => same<A>(undefined as A)`

export const config = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUnusedLocals: true,
      declaration: true,
      target: 'es2022',
      lib: ['es2022'],
      module: 'nodenext',
      types: [],
      outDir: 'out',
      ...options,
    },
  })

const [FLAG, TEXT] = [{ type: 'boolean' }, { type: 'string', multiple: true }]
const OPTIONS = {
  ...{ out: TEXT, only: TEXT, methods: TEXT, project: { ...TEXT, short: 'p' } },
  ...{ check: FLAG, checked: FLAG, 'names-only': FLAG },
}

/** Runs the command in this process, since loading the compiler is most of what a run costs. */
function generateIn(folder, args) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const { out, only, methods = [], project, check = false, checked = false } = values
  const split = (lists) => lists?.flatMap((list) => list.split(','))
  const [start, { log, error }] = [process.cwd(), console]
  let [stdout, stderr] = ['', '']
  process.chdir(folder)
  console.log = (line) => (stdout += `${line}\n`)
  console.error = (line) => (stderr += `${line}\n`)
  try {
    const status = generate({
      ...{ module: positionals[0], out: out[0], project: project?.[0], check, checked },
      ...{
        only: split(only),
        methods: split(methods),
        namesOnly: checked || !!values['names-only'],
      },
    })
    return { status, stdout, stderr }
  } finally {
    Object.assign(console, { log, error })
    process.chdir(start)
  }
}

/** A project in which `generate` and `build` must succeed. */
export function generateProject(files, options) {
  const project = makeProject({ 'tsconfig.json': config(), 'same.ts': SAME, ...files }, options)
  return {
    ...project,
    /** Returns the report. */
    generate(...args) {
      const { status, stdout, stderr } = generateIn(project.path(''), args)
      expect({ status, stderr }, stdout).to.deep.equal({ status: 0, stderr: '' })
      return stdout
    },
    /** Expects a mistake, which the command line prints as it is, with exit status 2. */
    expectMistake(line, text) {
      expect(() => generateIn(project.path(''), line.split(' ')))
        .to.throw(UsageError, text)
        .with.property('message')
        .that.does.not.include('\n')
    },
    build: () => expect(project.compile()).to.include({ stdout: '', status: 0 }),
    load: (name) => import(pathToFileURL(project.path(name)).href),
  }
}
