import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { emptyProject, node, project, run, tool } from './scratch.js'

const { buildRelease, RELEASES } = await import(pathToFileURL('bench/releases.js').href)

describe('the earlier releases, built from git', () => {
  const folders = {}

  before(() => {
    const parent = emptyProject({})
    for (const [name, commit] of Object.entries(RELEASES))
      folders[name] = buildRelease(commit, parent)
  })

  for (const loadsFirst of ['old', 'new']) {
    it(`share all that the latest makes with today's entries, with the ${loadsFirst} copy first`, () => {
      expect(node(project(), 'releases.js', folders.latest, 'latest', loadsFirst)).to.equal('ok')
    })

    it(`share the brands of the first, and refuse the rest, with the ${loadsFirst} copy first`, () => {
      expect(node(project(), 'releases.js', folders.first, 'first', loadsFirst)).to.equal('ok')
    })
  }

  it('leave a synced and generated project that still passes its check, compiles and runs', () => {
    const compilerOptions = { strict: true, module: 'nodenext', experimentalDecorators: true }
    const folder = project({ 'tsconfig.json': { compilerOptions, files: ['shop.ts'] } })
    const release = (...args) => node(folder, join(folders.latest, 'dist/esm/cli/main.js'), ...args)
    release('generate', 'semver', '--only', 'gt,inc', '--out', 'named-semver.ts')
    writeFileSync(
      join(folder, 'shop.ts'),
      `import { kw, signature } from 'keywise'
      import { gt } from './named-semver.js'
      class Orders {
        @signature cancel(orderId: string, reason?: string) { return orderId + reason }
      }
      console.log(kw(new Orders(), 'cancel')({ reason: 'b', orderId: 'a' }), gt('2.0.0', { v2: '1.0.0' }))`,
    )
    release('sync', 'shop.ts')

    const expectWorking = () => {
      node(folder, tool('typescript-7/bin/tsc'))
      expect(node(folder, 'shop.js')).to.equal('ab true')
    }
    run(folder, tool('.bin/keywise'), 'sync', '--check')
    expectWorking()
    run(folder, tool('.bin/keywise'), 'generate')
    run(folder, tool('.bin/keywise'), 'sync', '--fix')
    expectWorking()
  })
})
