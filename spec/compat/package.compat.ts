import { cpSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { emptyProject, node, npm, project, run, tarball, tool } from './scratch.js'

const FIRST_SCRIPT = `import { kw } from 'keywise'
try {
  kw(Math.pow, ['base', 'exponent'])({ base: 2, exponnet: 3 })
} catch (error) {
  console.log(error.message)
}`

const README_EXAMPLE = /```ts\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))[1]

describe('the package', () => {
  it('is clean under publint', () => {
    expect(run('.', resolve('node_modules/.bin/publint'), '--strict', tarball)).to.include(
      'All good',
    )
  })

  it('is clean under attw', () => {
    expect(run('.', resolve('node_modules/.bin/attw'), tarball)).to.include('No problems found')
  })

  function installed(source) {
    const folder = emptyProject({
      'package.json': { private: true },
      'example.mjs': FIRST_SCRIPT,
    })
    npm(folder, 'install', source)
    return folder
  }

  it('runs a first script after one install, with no ts-morph', () => {
    const folder = installed(tarball)
    expect(node(folder, 'example.mjs')).to.include('Did you mean')
    const entries = ['', '/jitless', '/fp', '/chai', '/tool'].map(
      (entry) => `Object.keys(require('keywise${entry}')).length`,
    )
    for (const flags of [[], ['--no-experimental-require-module']]) {
      expect(node(folder, ...flags, '--print', `[${entries}].join()`)).to.equal('8,8,2,1,2')
    }
    expect(() => run(folder, 'node_modules/.bin/keywise', 'sync')).to.throw(
      'npm install --save-dev ts-morph',
    )
  })

  it("runs the README's first example, with its command", () => {
    const folder = project({
      'tsconfig.json': { compilerOptions: { module: 'nodenext' }, files: ['readme.ts'] },
      'readme.ts': README_EXAMPLE.replace(/.*compile error.*/, '').replace(
        /(.*) \/\/ => .*/,
        'console.log($1)',
      ),
    })
    run(folder, tool('.bin/keywise'), .../npx keywise (.*)/.exec(README_EXAMPLE)[1].split(' '))
    node(folder, tool('typescript-7/bin/tsc'))
    expect(node(folder, 'readme.js')).to.equal('53')
  })

  it('builds itself when installed from a git URL', () => {
    const repository = emptyProject({})
    const sources = [
      'lib',
      'package.json',
      'package-lock.json',
      'build.config.js',
      'tsconfig.json',
      'rollup.config.js',
      '.gitignore',
    ]
    for (const name of sources) cpSync(name, join(repository, name), { recursive: true })
    const git = (...args) =>
      run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args)
    git('init')
    git('add', '.')
    git('commit', '--message', 'Snapshot')
    expect(node(installed(`git+${pathToFileURL(repository)}`), 'example.mjs')).to.include(
      'Did you mean',
    )
  })

  it('syncs a TypeScript 7 project, which then compiles and runs', () => {
    const folder = project({
      'tsconfig.json': { compilerOptions: { module: 'nodenext' }, files: ['newer.ts'] },
      'newer.ts': `import { kw } from 'keywise'
        import semver from 'semver'
        console.log(kw(semver.gt)({ v2: '1.0.0', v1: '1.1.0' }))`,
    })
    run(folder, tool('.bin/keywise'), 'sync')
    expect(readFileSync(join(folder, 'newer.ts'), 'utf8')).to.include(
      "kw(semver.gt, ['v1', 'v2', param('optionsOrLoose?', { takesObject: true })])",
    )
    node(folder, tool('typescript-7/bin/tsc'))
    expect(node(folder, 'newer.js')).to.equal('true')
  })
})
