import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { node, project, run, tool, write } from './scratch.js'

const RESULTS = {
  'listed names': '1x2 none',
  'listed brands': '1x2 red',
  'listed hot': '1x2 none',
  'listed jitless': '1x2 none',
  'listed async': '/a hex',
  'listed class': 2,
  'listed subclass': 'marker 1,2',
  'listed decorators': 'quietly you via h:25 x3',
  'listed refusal': 'width',
  names: '1x2 none',
  defaults: '1x2 red',
  shadowing: 'hello you',
  async: '/a hex',
  subclass: 'marker 1,2',
  decorator: 'bye, me',
}

// The cases with no list that a kind of output refuses, each with the cause that its error gives.
const ALWAYS = { forwarding: 'forwards its arguments' }
const LOWERED_ASYNC = { async: 'async function compiled' }
const ES5 = { ...LOWERED_ASYNC, names: 'ES5' }
// swc and Babel leave a parameter with a default out of the head.
const SHORTENED_ES5 = { ...LOWERED_ASYNC, defaults: 'ES5' }
const MINIFIED = Object.fromEntries(
  ['names', 'defaults', 'shadowing', 'async', 'subclass', 'decorator'].map((name) => [
    name,
    'minified',
  ]),
)

function judge(output, mode, { refusals = {}, metadata = true } = {}) {
  const results = JSON.parse(output)
  const expected = { ...RESULTS, ...(mode === 'legacy' && { parameters: 'build x3', metadata }) }
  for (const [name, cause] of Object.entries({ ...ALWAYS, ...refusals })) {
    expect(results[name].refused ?? results[name], name)
      .to.include(cause)
      .and.include('npx keywise sync')
    expected[name] = results[name]
  }
  expect(results).to.deep.equal(expected)
}

const decoratorOptions = (mode) =>
  mode === 'legacy' ? { experimentalDecorators: true, emitDecoratorMetadata: true } : {}

function setUp(mode, options = {}, type = 'module', entry = `${mode}.ts`) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    lib: ['es2022'],
    types: ['node'],
    skipLibCheck: true,
    outDir: 'out',
    ...decoratorOptions(mode),
    ...options,
  }
  // Vite applies a config only to the files that it lists.
  const files = [entry, 'program.ts', ...(mode === 'legacy' ? ['legacy-cases.ts'] : [])]
  return project({ 'package.json': { type }, 'tsconfig.json': { compilerOptions, files } })
}

function compiled(compiler, ...settings) {
  const folder = setUp(...settings)
  node(folder, tool(`${compiler}/bin/tsc`))
  return folder
}

/** Compiles each file by itself, as swc and Babel do, and runs the result. */
function transpiled(mode, transformFile) {
  const folder = setUp(mode)
  for (const name of ['program', 'shared', mode, ...(mode === 'legacy' ? ['legacy-cases'] : [])]) {
    write(folder, { [`${name}.js`]: transformFile(join(folder, `${name}.ts`)).code })
  }
  return node(folder, `${mode}.js`)
}

function swc(mode, target) {
  const { transformFileSync } = createRequire(tool('x'))('@swc/core')
  const transform =
    mode === 'legacy'
      ? { legacyDecorator: true, decoratorMetadata: true }
      : { decoratorVersion: '2023-11' }
  const jsc = { target, parser: { syntax: 'typescript', decorators: true }, transform }
  return transpiled(mode, (file) => transformFileSync(file, { jsc }))
}

function babel(mode, targets) {
  const { transformFileSync } = createRequire(tool('x'))('@babel/core')
  const decorators = '@babel/plugin-proposal-decorators'
  const options = {
    cwd: tool('..'),
    presets: [['@babel/preset-env', { targets, modules: false }], '@babel/preset-typescript'],
    plugins:
      mode === 'legacy'
        ? ['babel-plugin-transform-typescript-metadata', [decorators, { version: 'legacy' }]]
        : [[decorators, { version: '2023-11' }]],
  }
  return transpiled(mode, (file) => transformFileSync(file, options))
}

for (const mode of ['legacy', 'standard']) {
  describe(`with ${mode} decorators`, () => {
    const main = `out/${mode}.js`

    for (const compiler of ['typescript-5', 'typescript-7']) {
      for (const type of ['module', 'commonjs']) {
        for (const target of ['es2022', 'es2016']) {
          it(`${compiler}, ${type}, ${target}`, () => {
            const module = type === 'commonjs' ? type : 'nodenext'
            const folder = compiled(compiler, mode, { target, module, esModuleInterop: true }, type)
            judge(node(folder, main), mode, { refusals: target === 'es2016' && LOWERED_ASYNC })
          })
        }
      }
    }

    it('typescript-5, commonjs, es5', () => {
      const folder = compiled(
        'typescript-5',
        mode,
        { target: 'es5', module: 'commonjs' },
        'commonjs',
      )
      judge(node(folder, main), mode, { refusals: ES5 })
    })

    it('tsx', () =>
      judge(node(setUp(mode), tool('tsx/dist/cli.mjs'), `${mode}.ts`), mode, { metadata: false }))

    for (const minify of [false, true]) {
      it(`esbuild${minify ? ', minified' : ''}`, () => {
        const folder = setUp(mode)
        const flags = ['--bundle', '--target=es2022', `--minify=${minify}`, `--outfile=${main}`]
        run(folder, tool('.bin/esbuild'), `${mode}.ts`, ...flags)
        judge(node(folder, main), mode, { metadata: false, refusals: minify && MINIFIED })
      })
    }

    it('swc', () => judge(swc(mode, 'es2022'), mode))
    it('swc, es5', () => judge(swc(mode, 'es5'), mode, { refusals: SHORTENED_ES5 }))
    it('Babel', () => judge(babel(mode, { node: '20' }), mode))
    it('Babel, es5', () => judge(babel(mode, { ie: '11' }), mode, { refusals: SHORTENED_ES5 }))

    for (const type of ['module', 'commonjs']) {
      it(`Node 24, ${type}`, () => {
        const folder = compiled('typescript-7', mode, {}, type)
        expect(run(folder, tool('.bin/node'), '--version')).to.match(/^v24\./)
        judge(run(folder, tool('.bin/node'), main), mode)
      })
    }

    it('bun', () => judge(run(setUp(mode), tool('.bin/bun'), '--no-install', `${mode}.ts`), mode))

    it('deno', () => {
      const folder = write(setUp(mode), {
        'deno.json': { compilerOptions: decoratorOptions(mode) },
      })
      const flags = ['--no-remote', '--no-lock', '--node-modules-dir=manual', '--sloppy-imports']
      judge(run(folder, tool('deno/deno'), 'run', ...flags, `${mode}.ts`), mode)
    })
  })
}

// Vite, and so Vitest, passes standard decorators through, and no runtime takes them yet.
describe('with legacy decorators', () => {
  const resultsIn = (folder) => readFileSync(join(folder, 'results.json'), 'utf8')

  for (const minify of [false, true]) {
    it(`Vite${minify ? ', minified' : ''}`, () => {
      const build = {
        minify,
        outDir: 'out',
        rollupOptions: { input: 'legacy.ts', output: { entryFileNames: 'main.js' } },
      }
      const folder = setUp('legacy', {}, 'module', 'legacy.ts')
      write(folder, { 'vite.config.js': `export default ${JSON.stringify({ build })}` })
      node(folder, tool('vite/bin/vite.js'), 'build')
      judge(node(folder, 'out/main.js'), 'legacy', { refusals: minify && MINIFIED })
    })
  }

  it('Vitest', () => {
    const folder = setUp('legacy', {}, 'module', 'runner.test.ts')
    node(folder, tool('vitest/vitest.mjs'), 'run', '--globals')
    judge(resultsIn(folder), 'legacy')
  })

  it('Jest, with its default config', () => {
    const folder = compiled('typescript-7', 'legacy', {}, 'commonjs', 'runner.test.ts')
    node(folder, tool('jest/bin/jest.js'), 'out/runner')
    judge(resultsIn(folder), 'legacy')
  })
})

describe('beside other libraries', () => {
  it('the ESM and CommonJS copies work together', () =>
    expect(node(project(), 'copies.js')).to.equal('ok'))

  for (const polyfill of ['reflect-metadata', 'reflect-metadata-old', '@abraham/reflection']) {
    for (const order of ['before', 'after']) {
      it(`${polyfill}, loaded ${order} keywise, loses nothing`, () => {
        expect(node(project(), 'own-polyfill.js', polyfill, order)).to.equal('ok')
      })
    }
  }

  it('tsyringe decorates the same class', () => {
    const folder = compiled('typescript-7', 'legacy', {}, 'module', 'injection.ts')
    expect(node(folder, 'out/injection.js')).to.equal('ok')
  })

  it('lodash, date-fns, semver, axios, node:fs, Intl and URL can be wrapped', () => {
    expect(node(project(), 'apis.js')).to.equal('ok')
  })
})
