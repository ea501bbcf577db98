import { expect } from 'chai'
import { refusal } from '../../support/helpers.js'
import { config, generateProject } from './project.js'

const MINUS = 'export function minus(a: number, b: number): number\nexport const ten: number'
const HIDDEN = 'Object.assign(exports, { minus: (a, b) => a - b, ten: 10 })'
const ES_BUILD = 'export const minus = (a, b) => a - b\nexport const ten = 10'

/** Small packages, each laid out like a real one. */
const PACKAGES = {
  // As fs-extra: CommonJS whose exports Node cannot find, with an ES module as a second entry.
  extra: {
    'package.json': '{ "exports": { ".": "./index.js", "./esm": "./esm.mjs" } }',
    'index.d.ts': `${MINUS}\nexport interface Options { loud?: boolean }`,
    'index.js': HIDDEN,
  },
  // As @reduxjs/toolkit 1.9: Node loads `main`, and only bundlers read `module`.
  toolkit: {
    'package.json': '{ "main": "index.js", "module": "es.js" }',
    'index.d.ts': MINUS,
    'index.js': HIDDEN,
    'es.js': ES_BUILD,
  },
  compiled: {
    'package.json': '{}',
    'index.d.ts': 'export default function run(a: number, b: number): number',
    'index.js': 'exports.__esModule = true\nexports.default = (a, b) => a - b',
  },
  // As pdfkit: the class has the type of its instances.
  pdf: {
    'package.json': '{}',
    'index.d.ts': `declare namespace Kit {
        interface Page { new (size?: string): Page; text(words: string, x?: number): unknown[] }
      }
      declare module 'pdf' { var page: Kit.Page; export = page }`,
    'index.js': 'module.exports = class { text(...args) { return args } }',
  },
  // As express: `application` is typed as a function, and is an object.
  server: {
    'package.json': '{}',
    'index.d.ts': `declare function e(port: number): number
      declare namespace e { const application: { (request: string): void; listen(port: number): number } }
      export = e`,
    'index.js':
      'module.exports = Object.assign((port) => port, { application: { listen: (port) => port } })',
  },
}

const FILES = Object.fromEntries(
  Object.entries(PACKAGES).flatMap(([name, files]) =>
    Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  ),
)

const use = (namesOnly) => `/// <reference path="./node_modules/pdf/index.d.ts" />
import run from './compiled.js'
import extra, { minus, ten } from './extra.js'
import Page, { kwPage } from './pdf.js'
import { application } from './server.js'
import * as toolkit from './toolkit.js'
export const options: extra.Options = { loud: true }
export const results = {
  hidden: [minus({ b: 1, a: 3 }), ten],
  mainAndModule: [toolkit.minus({ b: 1, a: 3 }), toolkit.ten],
  byDefault: [extra.minus(${namesOnly ? '{ b: 1, a: 3 }' : '3, 1'}), extra.ten, run({ b: 1, a: 3 })],
  method: kwPage(new Page({ size: 'A4' })).text({ x: 1, words: 'a' }),
  member: application.listen(${namesOnly ? '{ port: 1 }' : '1'}),
}`

const SETTINGS = [
  ['an ES module project', { type: 'module' }, {}],
  ['a CommonJS project with erasableSyntaxOnly', {}, { erasableSyntaxOnly: true }],
]

for (const flags of [[], ['--names-only']]) {
  for (const [title, manifest, options] of SETTINGS) {
    describe(`generate ${flags}, on CommonJS packages in ${title}`, () => {
      let project, results

      before(async () => {
        project = generateProject({
          ...FILES,
          'package.json': JSON.stringify(manifest),
          'tsconfig.json': config({ skipLibCheck: true, ...options }),
          'use.ts': use(flags.length),
        })
        for (const name of Object.keys(PACKAGES)) {
          const methods = name === 'pdf' ? ['--methods', 'Page,Kit.Page,default'] : []
          project.generate(name, ...flags, '--out', `${name}.ts`, ...methods)
        }
        project.build()
        ;({ results } = await project.load('out/use.js'))
      })

      it("finds the exports that Node's import does not show", () => {
        expect([results.hidden, results.mainAndModule]).to.deep.equal([
          [2, 10],
          [2, 10],
        ])
      })

      it('has a default export, with its types, where the original allows one', () => {
        expect(results.byDefault).to.deep.equal([2, 10, 2])
      })

      it("exports no wrappers for an instance's methods, which --methods takes", () => {
        expect(project.read('pdf.ts').match(/(?<=export const )\w+/g)).to.deep.equal(['kwPage'])
        expect(results.method).to.deep.equal(['a', 1])
      })

      it('keeps the members of an object that is typed as a function', () => {
        expect(results.member).to.equal(1)
      })

      it('names the module in a refusal of its default export', async () => {
        const { default: loaded } = await project.load('out/server.js')
        expect(refusal(() => (loaded.default ?? loaded)({})).message).to.match(/^server\(\)/)
      })
    })
  }

  describe(`generate ${flags}, on a source file under module: commonjs`, () => {
    it('imports it with no extension, which ts-node and ts-jest need', async () => {
      const project = generateProject({
        'package.json': '{}',
        'tsconfig.json': config({ module: 'commonjs' }),
        'src/geo.ts': 'export const minus = (a: number, b: number) => a - b',
      })
      project.generate('./src/geo', ...flags, '--out', 'src/named.ts')
      expect(project.read('src/named.ts').match(/(?<=from ')\.[^']*/g)).to.have.members([
        './geo',
        './geo',
      ])
      project.build()
      expect((await project.load('out/src/named.js')).minus({ b: 1, a: 3 })).to.equal(2)
    })
  })
}
