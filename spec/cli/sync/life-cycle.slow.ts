import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { installTarball } from '../../static-types/installed.js'
import { compileWith, consumerOf, syncedLibrary, uses, wrongLines } from './decorated-classes.js'
import { configWith, makeProject } from './project.js'

const SERVICE = `import { brand, param, signature } from 'keywise'

export const Days = brand('Days', Number)

@signature
export class Orders {
  constructor(readonly shop: string, readonly region?: string) {}

  @signature cancel(orderId: string, reason?: string, refund = true) {
    return { shop: this.shop, orderId, reason, refund }
  }

  @signature(['title', param('days', Days)]) hold(title: string, days: number) {
    return { title, days }
  }
}
`

const PROGRAM = `import { kw } from 'keywise'
import { Days, Orders } from './orders.js'

declare const console: { log(text: string): void }
const orders = kw(Orders)({ shop: 'tea' })
const cancelled = kw(orders, 'cancel')({ orderId: 'o1', reason: 'late', refund: false })
const held = kw.methods(orders).hold(Days(3), { title: 'Emma' })
console.log(JSON.stringify([cancelled, held]))
`

const RESULT = [
  { shop: 'tea', orderId: 'o1', reason: 'late', refund: false },
  { title: 'Emma', days: 3 },
]

/** Each refactor, and whether types can see it. */
const REFACTORS = {
  inserted: ['reason?: string, refund', 'coupon?: string, reason?: string, refund', true],
  removed: [', readonly region?: string', '', true],
  reordered: ['coupon?: string, reason?: string', 'reason?: string, coupon?: string', false],
  'reordered past its brand': ['title: string, days: number', 'days: number, title: string', false],
  'made optional': ['title: string)', 'title?: string)', true],
}

for (const [mode, experimentalDecorators] of Object.entries({ legacy: true, standard: false })) {
  describe(`the life of a decorated service, from the packed tarball, with ${mode} decorators`, () => {
    let project
    const keywise = (...args) => project.node('node_modules/keywise/dist/esm/cli/main.js', ...args)

    function expectRight() {
      expect(project.compile()).to.include({ stdout: '', status: 0 })
      const [entry, outfile] = [project.path('main.ts'), project.path('out/bundle.js')]
      buildSync({
        entryPoints: [entry],
        outfile,
        bundle: true,
        minify: true,
        format: 'esm',
        target: 'es2022',
      })
      expect(project.read('out/bundle.js')).not.to.match(/cancel\(orderId/)
      expect(JSON.parse(project.node('out/bundle.js').stdout)).to.deep.equal(RESULT)
      expect(project.read('main.ts')).to.equal(PROGRAM)
    }

    before(() => {
      project = makeProject(
        {
          'orders.ts': SERVICE,
          'main.ts': PROGRAM,
          'tsconfig.json': configWith({ experimentalDecorators }),
        },
        { hasKeywise: false, packages: ['ts-morph'] },
      )
      installTarball(project.path('.'))
    })

    it('is synced once, and then called by name and by brand from a minified bundle', () => {
      expect(keywise('sync')).to.include({ status: 0, stderr: '' })
      expectRight()
    })

    for (const [name, [from, to, isSeenByTypes]] of Object.entries(REFACTORS)) {
      it(`has a parameter ${name}, and is right again after one command`, () => {
        project.edit('orders.ts', from, to)
        if (isSeenByTypes) expect(project.compile().stdout).to.include('Run: keywise sync --fix')
        else expect(keywise('sync', '--check').status).to.equal(1)
        expect(keywise('sync', '--fix')).to.include({ status: 0, stderr: '' })
        expectRight()
      })
    }
  })
}

describe('a library of decorated classes, under the earlier compilers', () => {
  const WRONG = wrongLines('use.ts', uses(''))

  // Each reads the declarations that it has written, and between them they use both decorator modes.
  for (const [compiler, isLegacy] of [
    ['typescript-5', 'true'],
    ['typescript', 'false'],
  ]) {
    it(`is typed at every use by ${compiler}, and from its declarations`, async () => {
      const { project } = await syncedLibrary()
      expect(
        compileWith(compiler, project, '--experimentalDecorators', isLegacy).places,
      ).to.deep.equal(WRONG)
      expect(compileWith(compiler, consumerOf(project)).places).to.deep.equal(WRONG)
    })
  }
})
