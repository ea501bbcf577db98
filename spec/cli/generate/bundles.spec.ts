import { writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect } from 'chai'
import { build } from 'vite'
import { bundle } from '../../support/bundle.js'
import { generateProject } from './project.js'

const LIBRARY = `export const used = (a: number, b: number) => a - b
export const unusedFunction = (a: number) => 'unusedFunction' + a
export const unusedConstant = 'unusedConstant'
const unusedObject = { unusedMember: (a: number) => a }
export const unusedHolder = { one: unusedObject, other: unusedObject }
export class UnusedClass { constructor(readonly size: number) {} unusedMethod(a: number) { return a } }`

const BUNDLERS = {
  esbuild: (entry) => bundle('', { stdin: undefined, entryPoints: [entry] }),
  async Vite(input) {
    const options = { write: false, rolldownOptions: { input } }
    const { output } = await build({ configFile: false, logLevel: 'error', build: options })
    return output[0].code
  },
}

const FORMS = [
  { flags: [], limit: 10_000 },
  { flags: ['--names-only'], limit: 3_000 },
]

for (const { flags, limit } of FORMS)
  describe(`a bundle of a file of generate ${flags}`, () => {
    let project

    before(() => {
      project = generateProject({ 'library.ts': LIBRARY })
      project.generate('./library.ts', ...flags, '--out', 'named.ts', '--methods', 'UnusedClass')
    })

    for (const [name, bundler] of Object.entries(BUNDLERS)) {
      function bundleOf(code) {
        writeFileSync(project.path('entry.ts'), code)
        return bundler(project.path('entry.ts'))
      }

      it(`holds one wrapper in ${limit} gzipped bytes, and no other, under ${name}`, async () => {
        const text = await bundleOf(
          "import { used } from './named.js'; console.log(used({ b: 1, a: 3 }))",
        )
        expect(gzipSync(text).length).to.be.at.most(limit)
        expect(text).not.to.match(/unused|Reflect\.\w*[mM]etadata|RegularExpressionLiteral/i)
        expect(project.node('--input-type=module', '--eval', text).stdout).to.equal('2\n')
      })

      it(`holds nothing of keywise where no wrapper is used, under ${name}`, async () => {
        const text = await bundleOf(
          "import { unusedConstant } from './named.js'; console.log(unusedConstant)",
        )
        expect(text).to.include('unusedConstant').and.have.length.below(100)
      })
    }
  })
