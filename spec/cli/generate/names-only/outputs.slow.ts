import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { expect } from 'chai'
import { config, generateProject } from '../project.js'
import { FILES, METHODS, OPTIONS, USE } from './library.js'

const COMPILERS = ['typescript-5', 'typescript', 'typescript-7']

describe('the outputs of generate --names-only', () => {
  for (const type of ['module', 'commonjs']) {
    describe(`in a "${type}" project`, () => {
      const EXTENSIONS = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs']
      const built = (extension) => `named-${extension}.${extension.replace('ts', 'js')}`
      // An ES module gets all of a CommonJS one as its default export.
      const isWhole = (extension) => type === 'module' && extension.startsWith('c')
      const useOf = (extension) =>
        USE.replaceAll('./named.js', `./${built(extension)}`).replace(
          /\bgreet(?=[(.])/g,
          isWhole(extension) ? 'greet.default' : 'greet',
        )
      let project

      before(() => {
        project = generateProject({
          ...FILES,
          ...Object.fromEntries(EXTENSIONS.map((each) => [`use-${each}.ts`, useOf(each)])),
          'package.json': JSON.stringify({ type }),
          'tsconfig.json': config({ ...OPTIONS, outDir: undefined, declaration: false }),
          ...(type === 'commonjs' && { 'typed.js': 'exports.hello = (who) => who' }),
        })
        for (const each of EXTENSIONS) {
          project.generate(
            './library.ts',
            '--names-only',
            '--out',
            `named-${each}.${each}`,
            ...METHODS,
          )
        }
        project.compile()
      })

      for (const compiler of COMPILERS) {
        it(`compile under ${compiler}`, () => {
          const tsc = resolve('node_modules', compiler, 'bin/tsc')
          expect(project.node(tsc, '--noEmit')).to.include({ stdout: '', status: 0 })
        })
      }

      for (const extension of EXTENSIONS) {
        it(`run as .${extension}`, () => {
          const { text, leaf, Point, VERSION } = createRequire(project.path('use.js'))(
            `./${built(extension)}`,
          )
          expect([
            text.cut({ text: 'abc' }),
            leaf.parent.parent.path({ glue: '/' }),
            Point.diagonal({ size: 2 }).y,
            VERSION,
          ]).to.deep.equal(['ab', 'root/', 2, 3])
        })
      }
    })
  }
})
