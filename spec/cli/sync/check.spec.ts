import { expect } from 'chai'
import { configWith, makeProject } from './project.js'

const HEAD = `import { kw, param, signature } from 'keywise'
declare function copy(from: string, to: string, force?: boolean): void
declare function pick(a: string): void
declare function pick(a: number, b: number): void
const SWAPPED = ['to', 'from'] as const
`
const FIRST_LINE = HEAD.split('\n').length

const DRIFTED = {
  "kw(copy, ['to', 'from', 'force?'])": '"to" is at position 1, but the function has it at 2',
  'kw(copy, SWAPPED)': '"from" is at position 2',
  "kw(copy, [param('to', String), 'b'])": '"to" is at position 1',
  "kw(copy, ['from'])": 'it has 1 entry for 3 parameters',
  "kw(copy, ['a', 'b', 'c?', 'd?'])": 'it has 4 entries for 3 parameters',
  "kw(copy, ['from', 'to', 'force'])": '"force" is optional in the function, but is not marked',
  "kw(copy, ['from', 'to?'])": '"to" is marked optional, but the function requires it',
  "kw(copy, ['from', '...to'])": '"to" is no rest parameter',
  "kw(pick, ['b', 'a'])": '"b" is at position 1',
  "kw.methods({ copy }, { copy: ['to', 'from'] })":
    "The declaration gives ['from', 'to', 'force?']",
  "class A { @signature(['b', 'a']) m(a: 1, b: 1) {} }": '"b" is at position 1',
}

const FINE = [
  "kw(copy, ['source', 'target', 'overwrite?'])",
  "kw(copy, ['from', '/', '*', 'to'])",
  "kw(copy, [String, param('to', { default: '.' }), param('force', { optional: true })])",
  "kw(copy, [param('from', String), param('from', String)])",
  "kw(pick, ['a'])",
  "kw(Math.max, ['a', 'b', '...others'])",
  "kw((a: string, b: string | undefined, options?: object) => a, ['a', 'b?', '**options'])",
  "kw(copy, ['from', ...['to']])",
  "kw(JSON.parse(''), ['a'])",
]

describe('keywise sync --check', () => {
  it('prints the place and the fix for a missing list, writes nothing and exits 1', async () => {
    const source = `${HEAD}const é = kw(copy)\n`
    const { run, read } = makeProject({ 'tsconfig.json': configWith(), 'src/a.ts': source })
    expect(await run('sync', '--check')).to.include({
      status: 1,
      stdout:
        `src/a.ts:${FIRST_LINE}:11: copy has no list. Add ['from', 'to', 'force?'], or run "keywise sync".\n` +
        'Read 1 file: 1 list to add, 0 drifted.\n',
    })
    expect(read('src/a.ts')).to.equal(source)
  })

  describe('on existing lists', () => {
    const source = HEAD + [...Object.keys(DRIFTED), ...FINE].join('\n')
    let project, result
    const saidAt = (index) =>
      result.stdout.split('\n').find((line) => line.startsWith(`a.ts:${FIRST_LINE + index}:`))

    before(async () => {
      project = makeProject({ 'tsconfig.json': configWith(), 'a.ts': source })
      result = await project.run('sync', '--check')
    })

    Object.entries(DRIFTED).forEach(([code, text], at) => {
      it(`reports ${code}`, () => expect(saidAt(at)).to.include(text))
    })

    FINE.forEach((code, at) => {
      it(`accepts ${code}`, () =>
        expect(saidAt(Object.keys(DRIFTED).length + at)).to.equal(undefined))
    })

    it('exits 1 for drift, which sync reports and never rewrites', async () => {
      expect(result.status).to.equal(1)
      expect((await project.run('sync')).stdout).to.include(
        `${Object.keys(DRIFTED).length} drifted`,
      )
      expect(project.read('a.ts')).to.equal(source)
    })
  })
})
