import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, statSync, writeFileSync } from 'node:fs'
import { expect } from 'chai'
import { BIN, expectOneLine, makeProject } from '../project.js'
import { generateProject } from './project.js'

const LIBRARY = `export const minus = (a: number, b: number) => a - b
export const times = (a: number, b: number) => a * b
export const TEN = 10
export const maths = { half: (value: number) => value / 2 }
export interface Shape { area(scale: number): number }
export interface Size { width: number }`

describe('the files of generate', () => {
  const ARGS = ['./src/library.ts', '--out', 'src/named/library.ts']
  let project, text

  before(() => {
    project = generateProject({ 'src/library.ts': LIBRARY })
    project.generate(...ARGS)
    text = project.read('src/named/library.ts')
  })

  it('open with the command, and are the same from any folder', () => {
    expect(text.split('\n')[0]).to.equal(`// keywise generate ${ARGS.join(' ')}`)
    const path = project.path('src/named/library.ts')
    const { mtimeMs } = statSync(path)
    const args = [BIN, 'generate', '../library.js', '--out', path]
    expect(spawnSync(process.execPath, args, { cwd: project.path('src/named') }).status).to.equal(0)
    expect(statSync(path).mtimeMs).to.equal(mtimeMs)
  })

  it('pass --check with either line end, and fail it, unchanged, once the module differs', () => {
    const windows = text.replaceAll('\n', '\r\n')
    writeFileSync(project.path('src/named/library.ts'), windows)
    expect(project.generate(...ARGS, '--check')).to.equal('src/named/library.ts is up to date.\n')

    writeFileSync(project.path('src/library.ts'), LIBRARY.replace('a: number, b', 'b: number, a'))
    expect(project.run('generate', ...ARGS, '--check')).to.include({
      status: 1,
      stdout: `src/named/library.ts is out of date. Run: keywise generate ${ARGS.join(' ')}\n`,
    })
    expect(project.read('src/named/library.ts')).to.equal(windows)
    project.generate(...ARGS)
    expect(project.read('src/named/library.ts')).to.include("['b', 'a']")
  })

  it('fail --check when missing, and are not written by it', () => {
    const { status, stdout } = project.run('generate', ARGS[0], '--out', 'new.js', '--check')
    expect(status).to.equal(1)
    expect(stdout).to.include('new.js is missing').and.include('new.d.ts is missing')
    expect(existsSync(project.path('new.js'))).to.equal(false)
  })

  it('hold just what --only names', async () => {
    project.generate(ARGS[0], '--out', 'src/some.ts', '--only', 'times,TEN', '--only', 'Size')
    project.build()
    expect(await project.load('out/src/some.js')).to.have.all.keys('times', 'TEN')
    expect(project.read('src/some.ts')).to.include('Size').and.not.include('Shape')
  })
})

describe('the mistakes of generate', () => {
  let project

  before(() => {
    project = generateProject({
      'library.ts': LIBRARY,
      'broken.ts': 'export function f(a: number, {',
      'script.ts': 'function f(a: number) {}',
      'untyped.js': 'export const f = (a) => a',
      'mine.ts': '// keywise generate is what I should run\n',
      'typed.d.ts': 'export {}',
      'later.ts': '// keywise generate x\n// Written by that command, in format 99.',
      'locked.ts': '// keywise generate x\n// Written by that command, in format 1.',
      'node_modules/@scope/bare/package.json': '{}',
      'node_modules/@scope/bare/index.js': 'exports.f = (a) => a',
      'node_modules/tidy/package.json': '{}',
      'node_modules/tidy/index.d.ts': 'export function f(a: number): void',
    })
    chmodSync(project.path('locked.ts'), 0o444)
  })

  const mistakes = {
    'tidi --out a.ts': 'Cannot find the module "tidi". Did you mean "tidy"?',
    'node:fss --out a.ts': 'Did you mean "node:fs"?',
    'nothing-like-it --out a.ts': 'Cannot find the module "nothing-like-it". Install it.',
    '@scope/bare --out a.ts': 'npm install --save-dev @types/scope__bare',
    'node:fs --out a.ts': 'npm install --save-dev @types/node',
    './libary.ts --out a.ts': '"./libary.ts" does not exist. Did you mean "library.ts"?',
    './broken.ts --out a.ts': 'broken.ts:1:',
    './script.ts --out a.ts': 'exports nothing',
    './untyped.js --out a.ts': 'set allowJs',
    './library.ts --out a.ts --only minsu': 'has no export "minsu". Did you mean "minus"?',
    './library.ts --out a.ts --methods Shap': 'Did you mean "Shape"?',
    './library.ts --out a.ts --methods Size': '"Size" has no public methods',
    './library.ts --out a.ts --methods Shape.Inner': 'has no class or interface "Shape.Inner"',
    './library.ts --out a.ts --only maths.half': 'Add --names-only',
    './library.ts --out a.ts --names-only --only maths.halv':
      '"maths" has no member "halv". Did you mean "half"?',
    './library.ts --out a.ts --checked': 'npm install io-ts fp-ts',
    './library.ts --out a.ts -p absent.json': 'absent.json does not exist',
    './library.ts --out a.txt': '--out must name a .ts or a .js file',
    './library.ts --out node_modules/a.ts': 'is in node_modules',
    './library.ts --out library.ts': 'library.ts was not written by keywise generate',
    './library.ts --out mine.ts': 'mine.ts was not written by keywise generate',
    './library.ts --out typed.js': 'typed.d.ts was not written by keywise generate',
    './library.ts --out later.ts': 'written by a later keywise',
    './library.ts --out locked.ts': 'it is read-only',
  }
  for (const [line, text] of Object.entries(mistakes)) {
    it(`are one line for "${line}"`, () => {
      project.expectMistake(line, text)
      expect(['a.ts', 'typed.js'].filter((name) => existsSync(project.path(name)))).to.be.empty
    })
  }

  it('end in exit status 2, as in a project that lacks keywise', () => {
    const { run } = makeProject({ 'library.ts': LIBRARY }, { hasKeywise: false })
    expectOneLine(run('generate', './library.ts', '--out', 'a.ts'), 'npm install keywise')
  })
})
