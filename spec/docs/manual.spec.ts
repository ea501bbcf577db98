import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { format } from 'node:util'
import { expect } from 'chai'
import ts from 'typescript'
import { refusal } from '../support/helpers.js'
import { withChecks } from './claims.js'
import { jsdocSnippets, PAGES, pageSnippets } from './snippets.js'

const FOLDER = '.build/manual'
const BIN = resolve('dist/esm/cli/main.js')
const TSCONFIG = JSON.stringify({
  compilerOptions: { module: 'nodenext', experimentalDecorators: true },
})
const ENTRIES = ['index', 'jitless', 'fp', 'chai', 'tool'].map((name) => `dist/esm/${name}.d.ts`)
const EXAMPLES = ts.sys.readDirectory('docs/examples', ['.ts'])

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node', 'mocha'],
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
}

/** Runs a module, and returns what it prints and how many claims it checked. */
async function run(file) {
  const printed = []
  const { log } = console
  let claims = 0
  const counted = (check) => (action, expected) => {
    claims++
    check(action, expected, String(action))
  }
  console.log = (...parts) => printed.push(format(...parts))
  globalThis.claim = {
    value: counted((action, value, code) => expect(action(), code).to.deep.equal(value)),
    refusal: counted((action, text, code) =>
      expect(refusal(action).message, code).to.include(text),
    ),
    printed: counted((action, text, code) => {
      action()
      expect(printed.pop(), code).to.equal(text)
    }),
  }
  try {
    await import(pathToFileURL(resolve(file)).href)
  } finally {
    console.log = log
    delete globalThis.claim
  }
  return { printed, claims }
}

/** Runs each `keywise generate` that a snippet shows in a comment, and returns the files written. */
function generateFor({ code }) {
  return [...code.matchAll(/^\/\/ npx keywise (generate .*--out (\S+).*)$/gm)].map(
    ([, command, out]) => {
      execFileSync(process.execPath, [BIN, ...command.split(' ')], {
        cwd: FOLDER,
      })
      return `${FOLDER}/${out}`
    },
  )
}

/** A snippet that shows `keywise sync` in a comment is checked as that command leaves it. */
function synced(code, at) {
  if (!/^\/\/ npx keywise sync$/m.test(code)) return code
  const folder = `${FOLDER}/synced${at}`
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}/tsconfig.json`, TSCONFIG)
  writeFileSync(`${folder}/snippet.ts`, code)
  execFileSync(process.execPath, [BIN, 'sync'], { cwd: folder })
  return readFileSync(`${folder}/snippet.ts`, 'utf8')
}

describe('the manual', () => {
  const snippets = [...pageSnippets, ...jsdocSnippets].map((snippet, at) => ({
    ...snippet,
    ...withChecks(synced(snippet.code, at), snippet.language),
    file: `${FOLDER}/snippet${at}.${snippet.language}`,
  }))
  let program

  /** Each compile error of a file, with its line. */
  function errorsIn(file) {
    const source = program.getSourceFile(file)
    const found = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]
    return found.map(({ start, messageText }) => ({
      line: source.getLineAndCharacterOfPosition(start).line,
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  }

  before(() => {
    mkdirSync(FOLDER, { recursive: true })
    for (const { file, checked } of snippets) writeFileSync(file, checked)
    const typed = snippets.filter(({ language }) => language === 'ts').map(({ file }) => file)
    writeFileSync(`${FOLDER}/tsconfig.json`, TSCONFIG)
    const generated = snippets.flatMap(generateFor)
    program = ts.createProgram([...typed, ...generated, ...EXAMPLES, ...ENTRIES], OPTIONS)
    for (const file of generated) program.emit(program.getSourceFile(file))
  })

  it('has code on its pages and in its JSDoc', () => {
    expect(pageSnippets).to.have.length.above(30)
    expect(jsdocSnippets).to.have.length.above(30)
  })

  for (const { title, language, file, compileErrors, claims, output } of snippets) {
    it(`has code at ${title} that does what it claims`, async () => {
      if (language === 'ts') {
        const errors = errorsIn(file)
        expect(errors.filter(({ line }) => !compileErrors.has(line))).to.deep.equal([])
        for (const [claimed, text] of compileErrors) {
          expect(errors.find(({ line }) => line === claimed)?.text, text).to.include(text)
        }
        program.emit(program.getSourceFile(file))
      }
      const printed = output ? [output] : []
      expect(await run(file.replace(/ts$/, 'js'))).to.deep.equal({ printed, claims })
    })
  }

  it('has examples that compile', () => {
    expect(EXAMPLES).to.have.length.above(2)
    expect(EXAMPLES.flatMap(errorsIn)).to.deep.equal([])
  })

  it('gives every export JSDoc with an example', () => {
    const checker = program.getTypeChecker()
    for (const entry of ENTRIES) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(entry))
      for (const exported of checker.getExportsOfModule(module)) {
        const isAlias = exported.flags & ts.SymbolFlags.Alias
        const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
        const tags = symbol.getJsDocTags(checker).map(({ name }) => name)
        expect(symbol.getDocumentationComment(checker), symbol.name).not.to.be.empty
        expect(tags, symbol.name).to.include('example')
      }
    }
  })

  it('stays under 15,000 words', () => {
    const words = PAGES.flatMap((page) => readFileSync(page, 'utf8').match(/\S+/g))
    expect(words).to.have.length.below(15_000)
  })

  it('links only to files and headings that exist', () => {
    const anchorsOf = (page) =>
      [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
    for (const page of PAGES) {
      const prose = readFileSync(page, 'utf8').replace(/```[^]*?```/g, '')
      for (const [link, path, anchor] of prose.matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = path ? join(dirname(page), path) : page
        expect(existsSync(target), `${page} ${link}`).to.equal(true)
        if (anchor) expect(anchorsOf(target), `${page} ${link}`).to.include(anchor)
      }
    }
  })
})
