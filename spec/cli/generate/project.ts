import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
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

/** A project in which `generate` and `build` must succeed. */
export function generateProject(files, options) {
  const project = makeProject({ 'tsconfig.json': config(), 'same.ts': SAME, ...files }, options)
  return {
    ...project,
    /** Returns the report. */
    generate(...args) {
      const { status, stdout, stderr } = project.run('generate', ...args)
      expect({ status, stderr }).to.deep.equal({ status: 0, stderr: '' })
      return stdout
    },
    build: () => expect(project.compile()).to.include({ stdout: '', status: 0 }),
    load: (name) => import(pathToFileURL(project.path(name)).href),
  }
}
