import { existsSync } from 'node:fs'
import { expect } from 'chai'
import { generateProject } from './project.js'

const ODD_NAME = `it's "*/ \\ \${odd}\n`

const TYPINGS = `/**
 * Ends early *\\/ globalThis.injected = 1 /* and "quotes", \`ticks\` and \${holes}.
 * \u2028globalThis.injected = 2
 * @license kept by bundlers
 * @param text - a *\\/ b
 * @param names - @ts-expect-error
 * @internal
 */
declare function echo(text: string, names?: "'*/\\n" | \`a\${number}\\\`\`, $module?: number, $keywise?: 0n): unknown[]
/** @ts-expect-error */
declare function words(package: Hidden, await?: number, __proto__?: number, constructor?: Hidden): unknown[]
interface Hidden { 'a b'?: Map<string, 1>; '*/'?: 1 }
declare class Shadow { constructor(size: number); 'a-b'(first: number): number; new(second: number): number; __proto__(third: number): number }
declare function promised(value: number): Promise<number>
declare function generic<Map>(größe: Map, count: number): Map
declare const other: number
export {
  echo, echo as delete, echo as _delete, echo as $module, echo as globalThis, echo as require,
  echo as ${JSON.stringify(ODD_NAME)}, words, words as Promise, Shadow, Shadow as Map, Shadow as class,
  promised, generic, other as typeof,
}`

const CODE = `import { writeFileSync } from 'node:fs'
writeFileSync(new URL('ran', import.meta.url), '')
const echo = (...args) => args
class Shadow { constructor(size) { this.size = size } 'a-b'(a) { return a } new(a) { return a } ['__proto__'](a) { return a } }
const other = 7
export {
  echo, echo as delete, echo as _delete, echo as $module, echo as globalThis, echo as require,
  echo as ${JSON.stringify(ODD_NAME)}, echo as words, echo as Promise, Shadow, Shadow as Map, Shadow as class,
  echo as promised, echo as generic, other as typeof,
}`

const USE = `import * as named from './named.js'
import { is } from './same.js'
export const check = () => [
  is<Promise<number>>()(named.promised({ value: 1 })),
  named.delete({ text: 'a', names: "'*/\\n" }),
  named.delete('a', { names: 'a1\`', $keywise: 0n }),
  is<number>()(named.kwShadow(new named.class({ size: 1 })).new({ second: 1 })),
]`

for (const flags of [[], ['--names-only']])
  describe(`generate ${flags}, on a package's odd names and comments`, () => {
    let project, report, hasRun

    before(() => {
      project = generateProject({
        'node_modules/odd/package.json':
          '{ "type": "module", "types": "index.d.ts", "main": "index.js" }',
        'node_modules/odd/index.d.ts': `// @ts-nocheck\n${TYPINGS}`,
        'node_modules/odd/index.js': CODE,
        'use.ts': flags.length ? USE.replace("('a', {", "({ text: 'a',") : USE,
      })
      report = project.generate('odd', ...flags, '--out', 'named.ts', '--methods', 'Shadow')
      project.generate('odd', ...flags, '--out', "it's\n*/ plain.js", '--methods', 'Shadow')
      hasRun = existsSync(project.path('node_modules/odd/ran'))
      project.compile()
    })

    it('never runs the module', () => expect(hasRun).to.equal(false))

    it('wraps them all, in a file that compiles', () => {
      expect(report).to.equal(`Wrote named.ts: 17 wrappers.\n`)
      project.build()
    })

    it('leaves no tag that a tool obeys', () => {
      expect(project.read('named.ts'))
        .to.include('Ends early')
        .and.not.match(/@(ts-|license|internal)/)
    })

    for (const file of ['out/named.js', "it's\n*/ plain.js"]) {
      it(`keeps every name, and injects nothing, in ${JSON.stringify(file)}`, async () => {
        const named = await project.load(file)
        for (const name of ['delete', '_delete', '$module', 'globalThis', 'require', ODD_NAME]) {
          expect(named[name]({ $module: 1, text: 'a' }), name).to.deep.equal(['a', undefined, 1])
        }
        const names = JSON.parse('{ "__proto__": 3, "package": 1, "constructor": 4 }')
        expect(named.words(names)).to.deep.equal([1, undefined, 3, 4])
        expect(named.generic({ größe: 1, count: 2 })).to.deep.equal([1, 2])
        expect(named.typeof).to.equal(7)

        const methods = named.kwShadow(named.class({ size: 1 }))
        expect([methods['a-b']({ first: 1 }), methods.__proto__({ third: 3 })]).to.deep.equal([
          1, 3,
        ])
        expect(globalThis).not.to.have.property('injected')
      })
    }
  })
