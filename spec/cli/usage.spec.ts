import { cpSync, readFileSync } from 'node:fs'
import { expect } from 'chai'
import { BIN, configWith, expectOneLine, makeProject } from './sync/project.js'

describe('the keywise command', () => {
  let project

  before(() => {
    project = makeProject({
      'a.ts': "import { kw } from 'keywise'",
      'tsconfig.json': configWith(),
      'notes.txt': '',
      'broken.json': '{ "compilerOptions": ',
      'orphan.json': '{ "extends": "./absent.json" }',
      'invalid.json': '{ "compilerOptions": { "target": "nonsense" } }',
      'empty.json': '{ "include": ["absent"] }',
      'stale.json': '{ "files": ["gone.ts"] }',
    })
  })

  it('prints its help and its version', async () => {
    expect((await project.run('sync', '--help')).stdout).to.match(/^Usage: keywise sync/)
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
    expect(await project.run('--version')).to.include({ status: 0, stdout: `${version}\n` })
  })

  const mistakes = {
    '': 'Name a command',
    snyc: 'Unknown command "snyc"',
    'sync --chekc': "Unknown option '--chekc'",
    'sync --out a.ts': 'sync has no option --out',
    generate: 'Name the module',
    'generate lodash': 'Name the file to write with --out',
    'generate lodash chunk --out a.ts': 'generate takes one module',
    'generate lodash --out a.ts --only ,': '--only needs a name',
    'generate lodash --out a.ts --verbose': 'generate has no option --verbose',
    'generate --out a.ts': 'Name the module',
    'generate --fix': 'generate has no option --fix',
    'sync --check --fix': 'sync --check has no option --fix',
    'sync --check --watch': 'sync --check has no option --watch',
    'sync --checked': 'sync has no option --checked',
    'sync -p': 'argument missing',
    'sync absent.ts': 'absent.ts does not exist',
    'sync notes.txt': 'no TypeScript or JavaScript file',
    'sync -p absent.json': 'absent.json does not exist',
    'sync -p broken.json': 'broken.json:1:',
    'sync -p orphan.json': 'absent.json',
    'sync -p invalid.json': "'--target'",
    'sync -p empty.json': 'No inputs',
    'sync -p stale.json': 'gone.ts',
  }
  for (const [line, text] of Object.entries(mistakes)) {
    it(`exits 2 with one line for "keywise ${line}"`, async () => {
      expectOneLine(await project.run(...line.split(' ').filter(Boolean)), text)
    })
  }

  it('does not pass a project whose keywise it cannot find', async () => {
    const { run } = makeProject({ 'a.ts': "import { kw } from 'keywise'" }, { hasKeywise: false })
    expectOneLine(await run('sync', '--check'), 'npm install keywise')
  })

  it('prints the install command if ts-morph is absent', () => {
    const { path, node } = makeProject({})
    cpSync('dist/esm/cli', path('cli'), { recursive: true })
    expectOneLine(node('cli/main.js', 'sync'), 'npm install --save-dev ts-morph')
  })

  it('shows progress on a terminal, and only there', async () => {
    const asTerminal = 'data:text/javascript,process.stderr.isTTY=true'
    expect(project.node('--import', asTerminal, BIN, 'sync').stderr).to.include(
      'Reading file 1 of 1',
    )
    expect((await project.run('sync')).stderr).to.equal('')
  })
})
