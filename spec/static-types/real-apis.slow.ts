import { readdirSync, readFileSync } from 'node:fs'
import { expect } from 'chai'
import { openEditor } from './editor.js'

const PREAMBLE = `import * as fs from 'node:fs'
import * as dateFns from 'date-fns'
import { kw, param } from 'keywise'
const options = param('options?', { takesObject: true })
const format = kw(dateFns.format, ['date', 'formatStr', options])
const unmarked = kw(dateFns.format, ['date', 'formatStr', 'options?'])
const addDays = kw(dateFns.addDays, ['date', 'amount', options])
const mkdirSync = kw(fs.mkdirSync, ['path', options])
const readFileSync = kw(fs.readFileSync, ['path', options])
const readdirSync = kw(fs.readdirSync, ['path', options])
const writeFileSync = kw(fs.writeFileSync, ['file', 'data', options])
declare const date: Date
declare const opts: dateFns.FormatOptions
`

/** For each mistake, calls that make it and the cause that their first line must give. */
const MISTAKES = {
  'a misspelt name': {
    "format({ date, formatSt: 'y' })": "Did you mean to write 'formatStr'?",
    "mkdirSync({ pth: 'a' })": "Did you mean to write 'path'?",
  },
  'a missing name': {
    'format({ date })': "'formatStr' is missing",
    "readFileSync({ options: 'utf8' })": "'path' is missing",
  },
  'a missing position': {
    'format(date)': "Missing argument: 'formatStr'",
    'mkdirSync()': "Missing argument: 'path'",
    'readdirSync()': `type '"Missing argument: 'path'"'`,
  },
  'a wrong type by name': {
    "addDays({ date, amount: '1' })": "Type 'string' is not assignable to type 'number'",
    'mkdirSync({ path: 1 })': "Type 'number' is not assignable to type 'PathLike'",
  },
  'a wrong type by position': {
    "addDays(date, '1')": `'number | { [wrongTypeFor]: "amount"; }'`,
    'readdirSync(1)': '[wrongTypeFor]: "path"',
    "readFileSync('a', 'utf9')": '[wrongTypeFor]: "options"',
  },
  'a value too many': {
    "format(date, 'y', opts, 1)": 'No position is left for this value',
    "readFileSync('a', 'utf8', 1)": 'No position is left for this value',
  },
  'a parameter given twice': {
    "format(date, { date, formatStr: 'y' })": "'date' is given twice",
    "writeFileSync('a', { file: 'a', data: 'b' })": "'file' is given twice",
  },
  'an options object for an unmarked parameter': {
    "unmarked(date, 'y', opts)": 'name it, put {} after it, or mark its entry with takesObject',
    "kw(fs.mkdirSync, ['path', 'options?'])('a', { recursive: true })": 'takesObject',
  },
  'an option among the names': {
    "format({ date, formatStr: 'y', weekStartsOn: 1 })": "Unknown name 'weekStartsOn'",
    "readFileSync({ path: 'a', encoding: 'utf8' })": "Unknown name 'encoding'",
  },
  'a wrong option': {
    "format(date, 'y', { weekStartOn: 1 })": "Did you mean to write 'weekStartsOn'?",
    "mkdirSync('a', { recursive: true, mod: 1 })": "Did you mean to write 'mode'?",
    "readFileSync('a', { encoding: 'utf9' })": `Type '"utf9"' is not assignable`,
  },
}

const SIGNATURES = {
  'format(|)': /^date: string \| number \| Date, formatStr: string, options\?: \S*FormatOptions/,
  'format(date, |)': /^date: [^,]+, formatStr: string, options\?: /,
  "format(date, 'y', |)": /^date: [^,]+, formatStr: string, options\?: /,
  'format({ | })': /^names: { date: [^;]+; formatStr: string; options\?: /,
  'format(date, { | })': /^date: [^,]+, names: { formatStr: string; options\?: /,
  'format.partial({ date })(|)': /^formatStr: string, options\?: /,
  'mkdirSync(|)': /^path: \S*PathLike, options\??: /,
  "writeFileSync('a', |)": /^file: \S+, data: [^,]+, options\?: /,
}

/** The names of keywise's own types. */
const typeNames = () =>
  readdirSync('lib/static-types', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) =>
      readFileSync(`lib/static-types/${name}`, 'utf8').match(
        /(?<=^(export )?(type|interface) )\w+/gm,
      ),
    )

describe('in an editor, on date-fns and node:fs', () => {
  const { errors, signatureHelp, completions } = openEditor(PREAMBLE, ['date-fns', '@types/node'])

  for (const [mistake, calls] of Object.entries(MISTAKES)) {
    it(`the first line explains ${mistake}`, () => {
      for (const [code, cause] of Object.entries(calls)) {
        const lines = errors(code)
        expect(lines, code).to.have.length(1)
        expect(lines[0]).to.include(cause).and.to.have.length.below(350)
        // The compiler quotes the types, and keywise's sentences stand in double quotes within them.
        const types = lines[0].replace(/"[^"]*"/g, '').match(/(?<=type ').*?(?='[ .])/gi) ?? []
        const words = types.join(' ').split(/\W+/)
        expect(
          typeNames().filter((name) => words.includes(name)),
          code,
        ).to.deep.equal([])
      }
    })
  }

  for (const [code, parameters] of Object.entries(SIGNATURES)) {
    it(`signature help shows the parameters at ${code}`, () => {
      expect(signatureHelp(code))
        .to.match(parameters)
        .and.not.to.match(/missing|args/i)
    })
  }

  it('offers the options and the open names where a last object may be either', () => {
    expect(completions("mkdirSync('a', { | })")).to.have.members(['recursive', 'mode', 'options'])
  })

  it('offers the strings that a position takes', () => {
    expect(completions("writeFileSync('a', 'b', '|')")).to.include('utf8')
  })
})
