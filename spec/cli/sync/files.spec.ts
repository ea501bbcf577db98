import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { expect } from 'chai'
import { BIN, configWith, makeProject, synced, TSCONFIG, unsynced } from './project.js'

const SAMPLE = "import { kw } from 'keywise'\nkw((a: number) => a«, ['a']»)\n"

describe('the files that keywise sync writes', () => {
  const kept = {
    'a byte-order mark.ts': '\uFEFF' + SAMPLE,
    'double quotes.ts': SAMPLE.replaceAll("'", '"'),
    'non-ASCII text.ts': `// größe 😀\n${SAMPLE}kw((größe: 1) => '😀'«, ['größe']»)`,
    'CRLF and tabs.ts':
      `${SAMPLE}{\n\tkw.methods({ firstMethod(first: 1, second: 1) {}, secondMethod(third: 1) {} }«, {
\t\tfirstMethod: ['first', 'second'],\n\t\tsecondMethod: ['third'],\n\t}»)\n}\n`.replaceAll(
        '\n',
        '\r\n',
      ),
  }
  const refused = {
    'latin1.ts': Buffer.from(`// größe\n${unsynced(SAMPLE)}`, 'latin1'),
    'utf16.ts': Buffer.from(`\uFEFF${unsynced(SAMPLE)}`, 'utf16le'),
    'broken.ts': Buffer.from(`${unsynced(SAMPLE)}const = (`),
  }
  let project, result

  before(async () => {
    project = makeProject({
      ...kept,
      ...refused,
      'tsconfig.json': Buffer.from(`\uFEFF// comment\r\n${TSCONFIG}`, 'utf16le'),
      'script.ts': SAMPLE,
      '.hidden/target.ts': SAMPLE,
      'node_modules/other/index.ts': SAMPLE,
      'uses.ts': "import './node_modules/other/index.js'",
    })
    chmodSync(project.path('script.ts'), 0o750)
    symlinkSync('.hidden/target.ts', project.path('link.ts'))
    symlinkSync('node_modules/other/index.ts', project.path('vendored.ts'))
    result = await project.run('sync')
    expect(result).to.include({ status: 0, stderr: '' })
  })

  for (const [name, sample] of Object.entries(kept)) {
    it(`keep ${name.replace('.ts', '')}`, () => expect(project.read(name)).to.equal(synced(sample)))
  }

  for (const [name, bytes] of Object.entries(refused)) {
    it(`do not include ${name}, which is named`, () => {
      expect(readFileSync(project.path(name))).to.deep.equal(bytes)
      expect(result.stdout).to.match(new RegExp(`^${name}.*: left this file alone`, 'm'))
    })
  }

  it('keep their mode, and a link stays a link', () => {
    expect(project.read('script.ts')).to.equal(synced(SAMPLE))
    expect(statSync(project.path('script.ts')).mode & 0o777).to.equal(0o750)
    expect(lstatSync(project.path('link.ts')).isSymbolicLink()).to.equal(true)
    expect(project.read('.hidden/target.ts')).to.equal(synced(SAMPLE))
    expect(readdirSync(project.path('.')).filter((name) => name.endsWith('.tmp'))).to.deep.equal([])
  })

  it('are replaced whole, so that a reader of the old file never sees a part of the new', async () => {
    const { run, read, path } = makeProject({ 'tsconfig.json': configWith(), 'a.ts': SAMPLE })
    linkSync(path('a.ts'), path('held.txt'))
    await run('sync')
    expect([read('a.ts'), read('held.txt')]).to.deep.equal([synced(SAMPLE), unsynced(SAMPLE)])
  })

  it('do not include a read-only one, which ends the run with 2', async () => {
    const { run, read, path } = makeProject({ 'a.ts': SAMPLE, 'b.ts': SAMPLE })
    chmodSync(path('a.ts'), 0o444)
    const { status, stdout } = await run('sync')
    expect(status).to.equal(2)
    expect(stdout).to.include(
      'a.ts: left this file alone: it could not be written (it is read-only)',
    )
    expect([read('a.ts'), read('b.ts')]).to.deep.equal([unsynced(SAMPLE), synced(SAMPLE)])
  })

  it('do not include those whose uses it cannot see, which are named', () => {
    const { node } = makeProject({
      'tsconfig.json': configWith(),
      'App.vue': `<script setup>\n${SAMPLE}</script>`,
      'src/App.svelte': "<script>import { kw } from '../wrap.js'; kw(f)</script>",
      'Plain.vue': '<template></template>',
      'script.js': SAMPLE,
      'untyped.cts': "const { kw } = require('keywise')\nkw((a: 1) => a)",
      'typed.cts': "const { kw } = require('keywise') as typeof import('keywise')\nkw((a: 1) => a)",
      'secret.ts': SAMPLE,
      // No mode keeps root from reading.
      'refuse.cjs': `const fs = require('fs'), { readFileSync } = fs
        fs.readFileSync = (path, ...rest) => readFileSync(/secret/.test(path) ? '.' : path, ...rest)`,
    })
    const { stdout } = node('--require', './refuse.cjs', BIN, 'sync')
    expect(stdout.match(/^\S+ \w+/gm)).to.have.members([
      'App.vue: left',
      'src/App.svelte: left',
      'script.js: left',
      'secret.ts: left',
      'untyped.cts:1:16: skipped',
      'typed.cts:2:1: added',
      'Read 2',
    ])
    expect(stdout).to.include('5 files skipped')
  })

  it('do not include one that was saved again after it was read', () => {
    const { node, read } = makeProject({
      'tsconfig.json': configWith(),
      'a.ts': SAMPLE,
      'save.cjs': `const fs = require('fs'), { readFileSync } = fs
        fs.readFileSync = (path, ...rest) => {
          const text = readFileSync(path, ...rest)
          if (/a\\.ts$/.test(path)) fs.appendFileSync(path, '// Newer.\\n')
          return text
        }`,
    })
    const { stdout } = node('--require', './save.cjs', BIN, 'sync', '--fix')
    expect(stdout).to.include('it changed while sync was running')
    expect(read('a.ts')).to.include(`${unsynced(SAMPLE)}// Newer.`)
  })

  it('are those of a jsconfig.json, in a JavaScript project', async () => {
    const sample = SAMPLE.replace(': number', '')
    const { run, read } = makeProject({
      'jsconfig.json': '{ "include": ["src"] }',
      'src/a.js': sample,
      'b.js': sample,
    })
    expect((await run('sync')).status).to.equal(0)
    expect([read('src/a.js'), read('b.js')]).to.deep.equal([synced(sample), unsynced(sample)])
  })

  it('are never in node_modules, even when imported, linked or named', async () => {
    expect((await project.run('sync', 'node_modules/other/index.ts')).stdout).to.include(
      'it is in node_modules',
    )
    expect(project.read('node_modules/other/index.ts')).to.equal(unsynced(SAMPLE))
  })

  it('are only those that are named, or in the project that -p names', async () => {
    const names = ['a.ts', 'b.ts', 'lib/c.ts', 'app/src/d.ts', 'app/e.ts']
    const { run, read } = makeProject({
      ...Object.fromEntries(names.map((name) => [name, SAMPLE])),
      'app/tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.src.json" }] }',
      'app/tsconfig.src.json':
        '{ "include": ["src"], "compilerOptions": { "fromTheFuture": 1, "target": "es2099" } }',
    })
    await run('sync', 'a.ts', 'lib')
    await run('sync', '-p', 'app')
    expect(names.filter((name) => read(name) === synced(SAMPLE))).to.deep.equal([
      'a.ts',
      'lib/c.ts',
      'app/src/d.ts',
    ])
  })
})
