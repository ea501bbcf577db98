import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'chai'
import * as t from 'io-ts'
import { kw, param } from 'keywise'
import { echo, expectProblems } from '../support/helpers.js'

const options = (label = 'options?', ...type) => param(label, ...type, { takesObject: true })

describe('a parameter that takes an object', () => {
  const f = kw(echo, ['path', options(), 'mode?'])

  it('gets a last plain object that falls on it, uncopied', () => {
    const given = { recursive: true }
    expect(f('a', given)[1]).to.equal(given)
    expect(f('a', {})).to.deep.equal(['a', {}])
    const bare = Object.create(null)
    expect(f('a', bare)[1]).to.equal(bare)
  })

  it('leaves an object with the name of an open parameter as the names', () => {
    expect(f('a', { options: { recursive: true } })).to.deep.equal(['a', { recursive: true }])
    expect(f('a', { mode: 1 })).to.deep.equal(['a', undefined, 1])
    expect(f('a', { options: undefined })).to.deep.equal(['a'])
    expectProblems(() => f('a', { mode: 1, recursive: true }), 'unknown recursive')
  })

  it('takes one that names only parameters that are filled', () => {
    expect(f('a', { path: 'b' })).to.deep.equal(['a', { path: 'b' }])
  })

  it('does not take one that falls on another position, or on none', () => {
    expectProblems(() => f({ pth: 'a' }), 'unknown pth', 'missing path')
    expectProblems(() => f('a', undefined, { recursive: true }), 'unknown recursive')
    expect(f('a', { x: 1 }, {})).to.deep.equal(['a', { x: 1 }])
  })

  it('counts an alias, a skipped parameter and a fixed one as open', () => {
    const g = kw(echo, [param('a?', { aliases: ['old'] }), options()])
    expect(g(undefined, { old: 1 })).to.deep.equal([1])
    expect(g.partial(1)({ a: 2 })).to.deep.equal([2])
    expect(g.partial(1)({ b: 2 })).to.deep.equal([1, { b: 2 }])
  })

  it('looks at own enumerable keys only', () => {
    const given = Object.defineProperty({}, 'mode', { value: 1 })
    expect(f('a', given)[1]).to.equal(given)
    expect(kw(echo, [options(), 'toString?'])({ x: 1 })).to.deep.equal([{ x: 1 }])
  })

  it('checks the object by its type, and never routes it', () => {
    const g = kw(echo, [options('a?', t.type({ x: t.number })), param('b?', Object)])
    expect(g({ x: 1 })).to.deep.equal([{ x: 1 }])
    expectProblems(() => g({ x: 'no' }), 'type a')
  })

  it('may be a rest parameter', () => {
    const merge = kw(echo, ['into', options('...sources')])
    expect(merge({ a: 1 }, { b: 2 }, { sources: 3 })).to.deep.equal([
      { a: 1 },
      { b: 2 },
      { sources: 3 },
    ])
    expect(merge([], { sources: [1] })).to.deep.equal([[], 1])
  })

  it('works in partial and curry', () => {
    expect(f.partial('a', { x: 1 })(2)).to.deep.equal(['a', { x: 1 }, 2])
    expect(kw(echo, ['a', options('b')]).curry(1)({ x: 1 })).to.deep.equal([1, { x: 1 }])
  })

  it('lets node:fs be called as its manual writes it', () => {
    const mkdir = kw(mkdirSync, ['path', options()])
    const folder = mkdtempSync(join(tmpdir(), 'keywise-'))
    try {
      mkdir(join(folder, 'a/b'), { recursive: true })
      mkdir({ path: join(folder, 'c/d'), options: { recursive: true } })
      expect(['a/b', 'c/d'].filter((name) => existsSync(join(folder, name)))).to.have.length(2)
    } finally {
      rmSync(folder, { recursive: true })
    }
  })
})
