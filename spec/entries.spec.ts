import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect } from 'chai'
import { buildSync } from 'esbuild'

const MAIN = ['KwError', 'brand', 'define', 'kw', 'overload', 'param', 'signature', 'signatureOf']
const MERGED = ['reflect-metadata']

const ENTRIES = {
  keywise: { names: MAIN, packages: MERGED },
  'keywise/jitless': { names: MAIN, packages: MERGED },
  'keywise/fp': { names: ['invoke', 'match'], packages: ['fp-ts'] },
  'keywise/tool': { names: ['toolOf', 'toolsOf'], packages: [] },
  'keywise/chai': { names: ['keywiseChai'], packages: [] },
}

function filesLoadedBy(entry) {
  const { metafile } = buildSync({
    stdin: { contents: `export * from '${entry}'`, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    metafile: true,
  })
  return Object.keys(metafile.inputs).filter((path) => path !== '<stdin>')
}

/** What went into a file of ours, by its source map. Another package's file stands for itself. */
const sourcesOf = (path) =>
  path.startsWith('dist/') ? JSON.parse(readFileSync(`${path}.map`, 'utf8')).sources : [path]

const packagesLoadedBy = (entry) =>
  filesLoadedBy(entry)
    .flatMap(sourcesOf)
    .flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? [])

for (const [entry, { names, packages }] of Object.entries(ENTRIES)) {
  describe(`the entry ${entry}`, () => {
    it('exports the public names and no more, as ESM and as CommonJS', async () => {
      const commonJs = createRequire(`${process.cwd()}/`)(`./dist/cjs/${entry.slice(8) || 'index'}`)
      expect(Object.keys(await import(entry))).to.have.members(names)
      expect(Object.keys(commonJs)).to.have.members(names)
    })

    it('loads only the packages that it needs', () => {
      expect([...new Set(packagesLoadedBy(entry))]).to.have.members(packages)
    })

    it('is a few merged files', () => {
      expect(filesLoadedBy(entry).filter((path) => path.startsWith('dist/'))).to.have.length.below(
        6,
      )
    })
  })
}

describe('the build', () => {
  it('ships the licence of each package that it merges in', () => {
    const licences = readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8')
    for (const name of MERGED) expect(licences).to.include(`\n${name} `)
    expect(licences).to.include('Apache License')
  })
})
