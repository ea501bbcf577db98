import { createRequire } from 'node:module'
import { expect } from 'chai'
import { buildSync } from 'esbuild'

const MAIN = ['KwError', 'brand', 'define', 'kw', 'overload', 'param', 'signature', 'signatureOf']
const CORE = ['js-tokens', 'leven', 'reflect-metadata']

const ENTRIES = {
  keywise: { names: MAIN, packages: CORE },
  'keywise/jitless': { names: MAIN, packages: CORE },
  'keywise/fp': { names: ['invoke', 'match'], packages: [...CORE, 'fp-ts'] },
  'keywise/chai': { names: ['keywiseChai'], packages: CORE },
}

function packagesLoadedBy(entry) {
  const { metafile } = buildSync({
    stdin: { contents: `export * from '${entry}'`, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    metafile: true,
  })
  return Object.keys(metafile.inputs).flatMap(
    (path) => /^node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  )
}

for (const [entry, { names, packages }] of Object.entries(ENTRIES)) {
  describe(`the entry ${entry}`, () => {
    it('exports the public names and no more, as ESM and as CommonJS', async () => {
      const commonJs = createRequire(`${process.cwd()}/`)(`./dist/cjs/${entry.slice(8) || 'index'}`)
      expect(Object.keys(await import(entry))).to.have.members(names)
      expect(Object.keys(commonJs)).to.have.members(names)
    })

    it('loads only the packages that it needs', () => {
      expect(packages).to.include.members(packagesLoadedBy(entry))
      expect(packagesLoadedBy(entry)).to.include('leven')
    })
  })
}
