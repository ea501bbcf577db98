import { resolve } from 'node:path'
import { expect } from 'chai'
import { config, generateProject } from '../generate/project.js'
import { MAILER, SHOP } from './shop.js'

const STRICTEST = {
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedParameters: true,
  isolatedModules: true,
}

const USE = `import { invoke } from 'keywise/fp'
import { kwOrders, Orders, tree } from './named.js'
declare const console: { log(text: string): void }
const order = { lines: [{ sku: 'a', qty: 1, ships: '2030-03-09', admin: true }] }
const placed = invoke(kwOrders(new Orders()).place, { order, to: 'b' })
console.log(JSON.stringify([placed, tree({ value: { name: 'c', kids: [] } })]))`

const PRINTED = [
  {
    _tag: 'Right',
    right: [{ lines: [{ sku: 'a', qty: 1, ships: '2030-03-09T00:00:00.000Z' }] }, 'b', null, 1],
  },
  { name: 'c', kids: [] },
]

describe('a file of generate --checked', () => {
  for (const type of ['module', 'commonjs']) {
    for (const out of ['named.ts', 'named.js']) {
      it(`compiles on TypeScript 5.9, 6 and 7, and runs: ${out} in a ${type} package`, () => {
        const files = {
          'package.json': JSON.stringify({ type }),
          'tsconfig.json': config({ ...STRICTEST, outDir: undefined, declaration: false }),
          'shop.ts': SHOP,
          'mailer.ts': MAILER,
          'use.ts': USE,
        }
        const project = generateProject(files, { packages: ['io-ts', 'fp-ts'] })
        project.generate('./shop.ts', '--methods', 'Orders', '--checked', '--out', out)
        for (const compiler of ['typescript-5', 'typescript', 'typescript-7']) {
          const { stdout } = project.node(resolve(`node_modules/${compiler}/bin/tsc`))
          expect(stdout, compiler).to.equal('')
        }
        const { stdout, stderr } = project.node('use.js')
        expect(stderr).to.equal('')
        expect(JSON.parse(stdout)).to.deep.equal(PRINTED)
      })
    }
  }
})
