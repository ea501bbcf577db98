import { readdirSync, readFileSync } from 'node:fs'
import * as tool from 'keywise/tool'

const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`)
    .sort()

export const PAGES = ['README.md', ...filesIn('docs', '.md')]

/** A guide's blocks are the files of one project, which spec/compat/guides.compat.ts builds. */
const isGuide = (page) => page.startsWith('docs/guides/')

const lineAt = (text, index) => text.slice(0, index).split('\n').length

/** Each `ts` and `js` block of the manual. A `text` block right after one is what it prints. */
export const pageSnippets = PAGES.filter((page) => !isGuide(page)).flatMap((page) => {
  const text = readFileSync(page, 'utf8')
  const blocks = text.matchAll(/```(ts|js)\n([^]*?)```(?:\n\n```text\n([^]*?)\n```)?/g)
  return [...blocks].map(({ 1: language, 2: code, 3: output, index }) => ({
    title: `${page}:${lineAt(text, index)}`,
    language,
    code,
    output,
  }))
})

/** The types that both main entries export. */
const TYPES = readFileSync('lib/common.ts', 'utf8')
  .match(/(?<=export type \{)[^}]+|(?<=, type )\w+/g)
  .flatMap((names) => names.match(/\w+/g))
  .join(', ')

// A JSDoc example leaves out its imports.
const imports = (entry) => `import * as chai from 'chai'
import { right } from 'fp-ts/lib/Either.js'
import { brand, define, kw, KwError, overload, param, signature, signatureOf } from '${entry}'
import type { ${TYPES} } from '${entry}'
import { keywiseChai } from 'keywise/chai'
import { invoke, match } from 'keywise/fp'
import { ${Object.keys(tool)} } from 'keywise/tool'
`

/** Each `@example` in the source. */
export const jsdocSnippets = filesIn('lib', '.ts').flatMap((file) => {
  const text = readFileSync(file, 'utf8')
  return [...text.matchAll(/@example\n([^]*?)\*\//g)].map(({ 1: body, index }) => ({
    title: `${file}:${lineAt(text, index)}`,
    language: 'ts',
    code:
      imports(file.endsWith('jitless.ts') ? 'keywise/jitless' : 'keywise') +
      body.replace(/^ *\* ?/gm, '').replaceAll('\\@', '@'),
  }))
})
