import { expect } from 'chai'
import { node, project, run, tool } from './scratch.js'

const MODULES = { 'date-fns': 'dates', semver: 'semver', 'node:fs': 'fs', 'node:path': 'path' }

// The exported constants make the compiler name each inferred type from outside keywise.
const USE = `import { addDays, format } from './dates.js'
import { readFileSync } from './fs.js'
import { join } from './path.js'
import { gt, SemVer } from './semver.js'

export const wrappers = { addDays, readFileSync, SemVer }
export const later = addDays({ date: new Date(2020, 0, 1), amount: 2 })
const text = readFileSync(join({ paths: ['.', 'package.json'] }), { encoding: 'utf8' })
console.log(format(later, 'e', { weekStartsOn: 1 }), text[0], gt({ v2: '1.0.0', v1: SemVer('2.0.0') }))`

const USE_NAMES_ONLY = `import { addDays, format } from './dates.js'
import fs from './fs.js'
import path from './path.js'
import { gt, SemVer } from './semver.js'

export const wrappers = { addDays, readFileSync: fs.readFileSync, SemVer }
export const later = addDays({ date: new Date(2020, 0, 1), amount: 2 })
const text = fs.readFileSync({ path: path.posix.join({ paths: ['.', 'package.json'] }), options: 'utf8' })
const day = format({ date: later, formatStr: 'e', options: { weekStartsOn: 1 } })
console.log(day, text[0], gt({ v2: '1.0.0', v1: SemVer({ version: '2.0.0' }) }))`

const FORMS = [
  { flags: [], use: USE },
  { flags: ['--names-only'], use: USE_NAMES_ONLY },
]

const SETTINGS = {
  'an ES module project': { type: 'module', module: 'nodenext', verbatimModuleSyntax: true },
  'a CommonJS project': { type: 'commonjs', module: 'nodenext' },
}

for (const { flags, use } of FORMS)
  describe(`keywise generate ${flags}, from the packed package`, () => {
    for (const [title, { type, ...options }] of Object.entries(SETTINGS)) {
      it(`writes whole modules that compile and run in ${title}`, () => {
        const compilerOptions = {
          strict: true,
          declaration: true,
          skipLibCheck: true,
          target: 'es2022',
          outDir: 'out',
          ...options,
        }
        const folder = project({
          'package.json': { type },
          'tsconfig.json': { compilerOptions, files: ['use.ts'] },
          'use.ts': use,
        })
        for (const [module, name] of Object.entries(MODULES)) {
          run(folder, tool('.bin/keywise'), 'generate', module, ...flags, '--out', `${name}.ts`)
        }
        for (const compiler of ['typescript-5', 'typescript-7']) {
          node(folder, tool(`${compiler}/bin/tsc`))
          expect(node(folder, 'out/use.js'), compiler).to.equal('5 { true')
        }
      })
    }
  })
