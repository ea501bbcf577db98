import { execFile } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect } from 'chai'
import { generateCalls } from './generated-calls.js'
import { installedProject } from './installed.js'

const EXACT = '--exactOptionalPropertyTypes'
const DIRECTIVE = '// @ts-expect-error '

const FILES = readdirSync('spec/static-types').filter((name) => name.endsWith('.test-d.ts'))
const linesOf = (name) => readFileSync(`spec/static-types/${name}`, 'utf8').split('\n')

/** Resolves to each error's text, with its file and line. */
function compile(compiler, project, flags) {
  const args = [
    `node_modules/${compiler}/bin/tsc`,
    '-p',
    `${installedProject()}/${project}`,
    '--pretty',
    'false',
    ...flags,
  ]
  return new Promise((resolve) => {
    execFile(process.execPath, args, { maxBuffer: 2 ** 26 }, (_, stdout, stderr) => {
      const errors = (stdout + stderr).split(/\n(?=\S)/).filter(Boolean)
      resolve(
        errors.map((text) => {
          const [, file = '', line] = /^(.*?)\((\d+),/.exec(text) ?? []
          return { file, line: Number(line), text }
        }),
      )
    })
  })
}

/** The same exports from each entry, as ESM and as CommonJS, with their declarations written. */
function writeExportingProject(folder) {
  const text = linesOf('exported.test-d.ts').join('\n')
  const files = []
  for (const extension of ['mts', 'cts']) {
    for (const entry of ['keywise', 'keywise/jitless']) {
      files.push(`${entry.replace('/', '-')}.${extension}`)
      writeFileSync(`${folder}/${files.at(-1)}`, text.replace("'keywise'", `'${entry}'`))
    }
  }
  // Checking the typings of zod and arktype would double the time, so this project leaves them out.
  const compilerOptions = {
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    types: [],
    noEmit: false,
    emitDeclarationOnly: true,
  }
  const config = { extends: './tsconfig.json', compilerOptions, include: files }
  writeFileSync(`${folder}/tsconfig.exporting.json`, JSON.stringify(config))
}

/** Declares the tests of the public types, for some compilers by their versions. */
export function testPublicTypes(compilers) {
  let calls, folder

  before(() => {
    calls = generateCalls(150, 8)
    folder = installedProject()
    copyFileSync('spec/static-types/tsconfig.json', `${folder}/tsconfig.json`)
    writeExportingProject(folder)
    writeFileSync(`${folder}/generated.test-d.ts`, calls.map(({ text }) => text).join('\n'))
    // Without the directives the compiler prints each error, so that its text can be checked.
    for (const name of FILES) {
      writeFileSync(`${folder}/${name}`, linesOf(name).join('\n').replaceAll(DIRECTIVE, '// '))
    }
  })

  it('are given many generated calls of each verdict', () => {
    for (const verdict of [true, false]) {
      expect(calls.filter(({ binds }) => binds === verdict)).to.have.length.above(300)
    }
  })

  for (const [version, compiler] of Object.entries(compilers)) {
    describe(`under TypeScript ${version}, with and without exactOptionalPropertyTypes`, () => {
      let runs
      const textsAt = (errors, name, line) =>
        errors
          .filter((error) => error.file.endsWith(`/${name}`) && error.line === line)
          .map(({ text }) => text)

      before(async () => {
        runs = await Promise.all(
          [[], [EXACT]].map((flags) => compile(compiler, 'tsconfig.json', flags)),
        )
        expect(runs.flat().filter(({ file }) => !file.endsWith('.test-d.ts'))).to.deep.equal([])
      })

      it('can be exported, from either entry and module format, with skipLibCheck off', async () => {
        const outputs = [`${folder}/out-${version}`, `${folder}/out-${version}-exact`]
        const errors = await Promise.all([
          compile(compiler, 'tsconfig.exporting.json', ['--outDir', outputs[0]]),
          compile(compiler, 'tsconfig.exporting.json', ['--outDir', outputs[1], EXACT]),
        ])
        expect(errors).to.deep.equal([[], []])
        expect(readdirSync(outputs[0])).to.have.length(4)
        for (const name of readdirSync(outputs[0])) {
          const declarations = readFileSync(`${outputs[0]}/${name}`, 'utf8')
          expect(declarations, name).to.include('.Wrapper<')
          expect(declarations, name).not.to.match(/\bany\b|static-types/)
        }
      })

      for (const name of FILES) {
        it(`give exactly the errors and messages of ${name}`, () => {
          const lines = linesOf(name)
          for (const errors of runs) {
            lines.forEach((code, at) => {
              const expected = lines[at - 1]?.split(DIRECTIVE)[1]
              const said = textsAt(errors, name, at + 1).join('\n')
              if (expected) expect(said, code).to.include(expected)
              else expect(said, code).to.equal('')
            })
          }
        })
      }

      it('accept exactly the generated calls that bind', () => {
        for (const errors of runs) {
          const disagreements = calls.flatMap(({ text, binds = true }, at) => {
            const said = textsAt(errors, 'generated.test-d.ts', at + 1)
            return binds === !said.length ? [] : [`${text} -> ${said[0] ?? 'compiles'}`]
          })
          expect(disagreements).to.deep.equal([])
        }
      })
    })
  }
}
