import { execFile } from 'node:child_process'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect } from 'chai'
import { generateCalls } from './generated-calls.js'

const COMPILERS = { 5.9: 'typescript-5', 6: 'typescript', 7: 'typescript-7' }
const FOLDER = '.build/typing-project'
const DIRECTIVE = '// @ts-expect-error '

const FILES = readdirSync('spec/static-types').filter((name) => name.endsWith('.test-d.ts'))
const linesOf = (name) => readFileSync(`spec/static-types/${name}`, 'utf8').split('\n')

/** Resolves to each error's text, with its file and line. */
function compile(compiler, project, flags) {
  const args = [
    `node_modules/${compiler}/bin/tsc`,
    '-p',
    `${FOLDER}/${project}`,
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

describe('the public types', () => {
  let calls

  before(() => {
    calls = generateCalls(150, 8)
    mkdirSync(FOLDER, { recursive: true })
    copyFileSync('spec/static-types/tsconfig.json', `${FOLDER}/tsconfig.json`)
    // Checking the typings of zod and arktype would double the time, so this project leaves them out.
    const compilerOptions = { skipLibCheck: false, skipDefaultLibCheck: true, types: [] }
    const typings = { extends: './tsconfig.json', compilerOptions, include: ['exported.test-d.ts'] }
    writeFileSync(`${FOLDER}/tsconfig.typings.json`, JSON.stringify(typings))
    writeFileSync(`${FOLDER}/generated.test-d.ts`, calls.map(({ text }) => text).join('\n'))
    // Without the directives the compiler prints each error, so that its text can be checked.
    for (const name of FILES) {
      writeFileSync(`${FOLDER}/${name}`, linesOf(name).join('\n').replaceAll(DIRECTIVE, '// '))
    }
  })

  it('are given many generated calls of each verdict', () => {
    for (const verdict of [true, false]) {
      expect(calls.filter(({ binds }) => binds === verdict)).to.have.length.above(300)
    }
  })

  it('hold no any', () => {
    const files = readdirSync('dist/esm', { recursive: true }).filter((name) =>
      name.endsWith('.d.ts'),
    )
    expect(files).to.include('index.d.ts')
    for (const name of files) {
      const code = readFileSync(`dist/esm/${name}`, 'utf8').replace(/\/\*[^]*?\*\//g, '')
      expect(code, name).not.to.match(/\bany\b/)
    }
  })

  for (const [version, compiler] of Object.entries(COMPILERS)) {
    describe(`under TypeScript ${version}, with and without exactOptionalPropertyTypes`, () => {
      let runs
      const textsAt = (errors, name, line) =>
        errors
          .filter((error) => error.file.endsWith(`/${name}`) && error.line === line)
          .map(({ text }) => text)

      const compileBothWays = (project) =>
        Promise.all(
          [[], ['--exactOptionalPropertyTypes']].map((flags) => compile(compiler, project, flags)),
        )

      before(async () => {
        runs = await compileBothWays('tsconfig.json')
        expect(runs.flat().filter(({ file }) => !file.endsWith('.test-d.ts'))).to.deep.equal([])
      })

      it('compile with skipLibCheck off', async () => {
        expect(await compileBothWays('tsconfig.typings.json')).to.deep.equal([[], []])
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
})
