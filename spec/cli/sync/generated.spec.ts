import { cpSync, existsSync, renameSync, rmSync } from 'node:fs'
import { expect } from 'chai'
import { format } from 'prettier'
import { configWith, expectOneLine, makeProject } from './project.js'

const typings = (parameters) => `export function propEq(${parameters}): boolean\n`

const FILES = {
  'tsconfig.json': configWith({ skipDefaultLibCheck: true }),
  'node_modules/rambling/package.json':
    '{ "name": "rambling", "type": "module", "main": "index.js" }',
  'node_modules/rambling/index.d.ts': typings('name: string, value: unknown'),
  'orders.ts': `import { signature } from 'keywise'
export interface Line { /** How many. */ count: number }
export class Orders {
  /** Adds a line. */
  @signature(['line', 'at?']) add(line: Line, at = 0) {}
}
`,
}
const TYPINGS = 'node_modules/rambling/index.d.ts'

async function projectWith(...commands) {
  const project = makeProject(FILES, { packages: ['io-ts', 'fp-ts'] })
  for (const command of commands) {
    expect(await project.run('generate', ...command.split(' '))).to.include({
      status: 0,
      stderr: '',
    })
  }
  return project
}

describe('keywise sync and generated files', () => {
  it('fails --check when an upgrade swaps two parameters, and --fix writes the files again', async () => {
    const { run, read, write } = await projectWith(
      'rambling --out named/a.ts',
      'rambling --names-only --out named/b.js',
    )
    expect((await run('sync', '--check')).status).to.equal(0)
    write(TYPINGS, typings('value: unknown, name: string'))
    const { status, stdout } = await run('sync', '--check')
    expect(status).to.equal(1)
    expect(
      stdout.match(/^\S+ its lists no longer match the declarations, for propEq/gm),
    ).to.have.length(2)
    expect((await run('sync')).stdout).to.include('2 drifted. Run "keywise sync --fix".')
    expect(read('named/a.ts')).to.include("['name', 'value']")

    expect(await run('sync', '--fix')).to.include({ status: 0 })
    for (const name of ['named/a.ts', 'named/b.js'])
      expect(read(name)).to.include("['value', 'name']")
    expect((await run('generate', '--check')).status).to.equal(0)
  })

  it('passes the files of an earlier release, whose text differs and whose lists are right', async () => {
    const { run, path, edit } = makeProject({})
    const folder = 'spec/generated/format-1'
    cpSync(folder, path(folder), { recursive: true })
    const check = () => run('sync', '--check', `${folder}/named.js`, `${folder}/named-counter.js`)
    expect((await check()).stdout).to.include('0 drifted')
    edit(`${folder}/named.js`, "[['by']]", "[['from']]")
    expect((await check()).stdout).to.include('for kwPoint.shift')
  })

  describe('under --checked', () => {
    let project
    const statusAfter = async (from, to) => {
      project.edit('orders.ts', from, to)
      const { status } = await project.run('sync', '--check')
      project.edit('orders.ts', to, from)
      return status
    }

    before(async () => {
      project = await projectWith('./orders.ts --methods Orders --checked --out named.ts')
    })

    it('counts codecs, defaults and new methods as part of the lists', async () => {
      expect(await statusAfter('count: number', 'count: string')).to.equal(1)
      expect(await statusAfter('at = 0', 'at = -1')).to.equal(1)
      expect(await statusAfter('  /** Adds', '  drop(at: number) {}\n  /** Adds')).to.equal(1)
    })

    it('does not count descriptions or layout', async () => {
      project.write(
        'named.ts',
        await format(project.read('named.ts'), { parser: 'typescript', printWidth: 40 }),
      )
      project.edit('orders.ts', 'Adds a line', 'Appends')
      expect(await statusAfter('How many', 'The amount')).to.equal(0)
    })

    it('mends a decorator and the file that is made from it in one pass', async () => {
      project.edit('orders.ts', 'add(line', 'add(shop: string, line')
      expect((await project.run('sync', '--fix', 'orders.ts')).status).to.equal(0)
      expect(project.read('orders.ts')).to.include("['shop', 'line', 'at?']")
      expect((await project.run('generate', '--check')).status).to.equal(0)
    })

    it('leaves the file as it is while its module has a syntax error', async () => {
      const before = project.read('named.ts')
      project.edit('orders.ts', 'shop: string,', 'shop: ,')
      const { status, stdout } = await project.run('sync', '--fix')
      expect([status, project.read('named.ts')]).to.deep.equal([1, before])
      expect(stdout).to.include('named.ts: it cannot be generated again')
    })
  })
})

describe('keywise generate with no module', () => {
  const ODD = "it's named/a$b.ts"

  it('checks and writes every generated file, from any folder', async () => {
    const { run, runFrom, read, write, path } = await projectWith(
      'rambling --only propEq --out lib/a.js',
    )
    await run('generate', 'rambling', '--out', ODD)
    // A compiler's output keeps the header.
    write('out/a.js', read('lib/a.js'))
    write(TYPINGS, typings('value: unknown, name: string'))
    const check = await run('generate', '--check')
    expect(check.status).to.equal(1)
    expect(check.stdout.match(/is out of date/g)).to.have.length(3)

    rmSync(path('lib/a.js'))
    expect(await runFrom('lib', 'generate')).to.include({ status: 0, stderr: '' })
    for (const name of ['lib/a.js', ODD]) expect(read(name)).to.include("['value', 'name']")
    expect(read('out/a.js')).to.include("['name', 'value']")
  })

  it('reads a header as arguments, never through a shell, and goes on past a bad one', async () => {
    const { run, read, write, path } = await projectWith(
      'rambling --out a.ts',
      'rambling --out b.ts',
    )
    write('shell.ts', read('a.ts').replace('--out a.ts', '--out shell.ts; touch made'))
    renameSync(path('b.ts'), path('moved.ts'))
    const { status, stdout, stderr } = await run('generate')
    expect(status).to.equal(2)
    expect(stdout).to.include('Wrote a.ts')
    expect(stderr)
      .to.include('shell.ts: The command in its header cannot be read')
      .and.include('moved.ts: Its header names another file')
    expect(['made', 'b.ts'].filter((name) => existsSync(path(name)))).to.deep.equal([])
    expect((await run('sync', '--check')).stdout).to.include('2 files skipped')
  })

  it('says so if there is none', async () => {
    expectOneLine(await makeProject(FILES).run('generate', '--check'), 'no generated file')
  })
})
