import { spawnSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { wrap, wrapMethods } from 'keywise/generated'
import { refusal, summarise } from '../support/helpers.js'

// Users have committed files like these. Never generate them again: add a folder for a new format.
const FOLDER = 'spec/generated/format-1'
const load = (name) => import(pathToFileURL(`${FOLDER}/${name}`).href)

describe('a file of format 1', () => {
  let named, counter

  before(async () => {
    named = await load('named.js')
    counter = await load('named-counter.js')
  })

  it('still has its types', () => {
    const args = ['node_modules/typescript-7/bin/tsc', '-p', FOLDER]
    expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).to.include({
      stdout: '',
      status: 0,
    })
  })

  it('still binds each kind of entry', () => {
    expect(named.grid({ columns: 2 })).to.deep.equal([2])
    expect(named.grid(2, { gap: 1 })).to.deep.equal([2, { gap: 1 }])
    expect(named.range({ max: 2, min: 1 })).to.deep.equal([1, 2])
    expect(named.range({ max: 2, min: undefined })).to.deep.equal([2])
    expect(named.plot({ x: 1 }, { tags: ['a'], scale: 2 })).to.deep.equal([{ x: 1 }, 2, 'a'])
    expect(summarise(refusal(() => named.grid({ colums: 2 })))).to.deep.equal([
      'unknown colums',
      'missing columns',
    ])
  })

  it('still refuses a last {} where it could be a value', () => {
    expect(summarise(refusal(() => named.tuple({})))).to.deep.equal(['ambiguous'])
  })

  it('still reaches classes, methods and members', () => {
    const { shift, reset } = named.kwPoint(named.Point({ x: 1 }))
    expect([shift({ by: 2 }), reset(), shift(1), named.Point.origin]).to.deep.equal([3, 0, 1, 'O'])
    expect([counter.start, counter.after({ steps: 1 })]).to.deep.equal([10, 11])
  })

  it('refuses a call of an absent export, and no object, at the line that made it', () => {
    for (const call of [() => named.absent({ value: 1 }), () => named.kwPoint(null)]) {
      const error = refusal(call)
      expect(summarise(error)).to.deep.equal(['declaration'])
      expect(error.stack.split('\n    at ')[1]).to.include('formats.spec')
    }
  })

  it('looks a method up at each call, and leaves out those that the object lacks', () => {
    const object = { shift: () => 'old' }
    const methods = named.kwPoint(object)
    object.shift = () => 'new'
    expect(methods.shift({ by: 1 })).to.equal('new')
    expect(methods).to.have.all.keys('shift')
  })
})

describe('a file of a later format', () => {
  it('is refused, with the fix', () => {
    const stored = { format: 2, name: 'f', lists: [['a']], methods: [], find: () => () => {} }
    for (const make of [wrap, wrapMethods]) {
      expect(refusal(() => make(stored)).message).to.include('Update keywise')
    }
  })
})
