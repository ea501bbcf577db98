import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { renameSync, rmSync } from 'node:fs'
import { expect } from 'chai'
import { BIN, configWith, entriesIn, makeProject } from './project.js'

const IDLE = 'Watching for changes.\n'

const use = (name) =>
  `import { kw } from 'keywise'\nimport { cancel } from './${name}.js'\nkw(cancel)\n`
const declared = (parameters) => `export function cancel(${parameters}) {}\n`

describe('keywise sync --watch', () => {
  let project, child, first
  let output = ''

  /** Resolves to what is printed until `text` has come and the watcher is idle again. */
  async function until(text) {
    const end = () => (output.includes(text) ? output.indexOf(IDLE, output.indexOf(text)) : -1)
    while (end() < 0) await once(child.stdout, 'data')
    const said = output.slice(0, end())
    output = output.slice(end() + IDLE.length)
    return said
  }

  before(async () => {
    project = makeProject({
      'tsconfig.json': '{ "extends": "./base.json", "include": ["src"] }',
      'base.json': configWith(),
      'src/cancel.ts': declared('id: 1'),
      'src/barrel.ts': "export * from './cancel.js'",
      'src/use.ts': use('barrel'),
      'src/other.ts': 'export {}',
      'extra/use.ts': use('../src/cancel'),
    })
    child = spawn(process.execPath, [BIN, 'sync', '--watch'], { cwd: project.path('.') })
    child.stdout.setEncoding('utf8').on('data', (text) => (output += text))
    child.stderr.pipe(process.stderr)
    first = await until('Read')
  })

  after(() => child.kill('SIGKILL'))

  it('fixes at the start', () => {
    expect(first).to.include('Read 4 files: 1 list added')
    expect(project.read('src/use.ts')).to.include("kw(cancel, ['id'])")
  })

  it('mends a list in another file, and reads only what the save can affect', async () => {
    project.write('src/cancel.ts', declared('shop: 1, id: 1'))
    expect(await until('mended')).to.match(/^src.use.ts:3:12: mended .*\nRead 3 files: .*\n$/)
    expect(project.read('src/use.ts')).to.include("['shop', 'id']")
  })

  it('does not react to its own write, or to a file outside the project', async () => {
    project.write('out/use.js', '')
    project.write('src/other.ts', 'export const a = 1')
    expect(await until('Read')).to.equal('Read 1 file: 0 lists added, 0 drifted.\n')
  })

  it('changes nothing for a half-typed file, and goes on when it is whole', async () => {
    const before = project.read('src/use.ts')
    project.write('src/cancel.ts', 'export function cancel(shop: 1, ')
    await until('syntax error')
    expect(project.read('src/use.ts')).to.equal(before)
    project.write('src/cancel.ts', declared('shop: 1, id?: 1'))
    await until('mended')
    expect(project.read('src/use.ts')).to.include("['shop', 'id?']")
  })

  it('sees one atomic save after another', async () => {
    for (const parameters of ['id: 1, shop: 1', 'id: 1']) {
      project.write('src/cancel.ts~', declared(parameters))
      renameSync(project.path('src/cancel.ts~'), project.path('src/cancel.ts'))
      await until('mended')
    }
    expect(project.read('src/use.ts')).to.include("['id']")
  })

  it('takes in a new file in a new folder, and a save to a file that it has written', async () => {
    project.write(
      'src/new/a.ts',
      "import { signature } from 'keywise'\nexport class A {\n  @signature m(a: 1) {}\n}\n",
    )
    await until('typed A')
    project.edit('src/new/a.ts', 'm(a: 1)', 'm(a: 1, b?: 1)')
    await until('mended')
    expect(entriesIn(project.read('src/new/a.ts'))).to.deep.equal(["m: ['a', 'b?']"])
  })

  it('survives a deleted file, and follows the one that takes its place', async () => {
    rmSync(project.path('src/cancel.ts'))
    await until('Read')
    project.write('src/cancel.ts', declared('id: 1, why: 1'))
    await until('mended')
    expect(project.read('src/use.ts')).to.include("['id', 'why']")
  })

  it('survives a half-typed config, and follows a changed one', async () => {
    project.write('base.json', '{ "compilerOptions": ')
    await until('keywise: base.json')
    project.write('base.json', configWith())
    await until('Read 5 files')
    project.edit('tsconfig.json', '"src"', '"src", "extra"')
    await until('Read 6 files')
    expect(project.read('extra/use.ts')).to.include("['id', 'why']")
  })

  it('keeps a generated file true', async () => {
    await project.run('generate', './src/cancel.ts', '--names-only', '--out', 'src/named.ts')
    await until('Read')
    project.write('src/cancel.ts', declared('why: 1, id: 1'))
    await until('generated it again')
    expect(project.read('src/named.ts')).to.include("['why', 'id']")
  })

  it('exits with 0 when it is interrupted', async () => {
    child.kill('SIGINT')
    expect(await once(child, 'exit')).to.deep.equal([0, null])
  })
})
