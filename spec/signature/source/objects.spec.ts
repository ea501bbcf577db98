import { expect } from 'chai'
import * as t from 'io-ts'
import { kw, param, signature } from 'keywise'
import { kw as jitless } from 'keywise/jitless'
import { expectProblems } from '../../support/helpers.js'

describe('a parameter that is written as an object', () => {
  const copy = (path, options = {}) => [path, options]
  const options = { deep: true }

  it('takes a last plain object, with `= {}` or as a pattern', () => {
    expect(kw(copy)('a', options)[1]).to.equal(options)
    expect(kw((path, { deep } = {}) => deep)('a', options)).to.equal(true)
    expect(kw((path, { deep }) => deep)('a', options)).to.equal(true)
  })

  it('still takes names', () => {
    expect(kw(copy)('a', { options })).to.deep.equal(['a', options])
    expect(kw(copy)({ path: 'a' })).to.deep.equal(['a', {}])
    expect(kw(({ size }, scale = 1) => size * scale)({ size: 2, scale: 9 })).to.equal(2)
    expectProblems(() => kw(copy)({ pth: 'a' }), 'unknown pth', 'missing path')
  })

  it('takes none with a list, or where unknown names are dropped', () => {
    expectProblems(() => kw(copy, ['path', 'options?'])('a', options), 'unknown deep')
    expect(kw(copy, { unknown: 'ignore' })('a', options)).to.deep.equal(['a', {}])
  })

  it('takes none where a last {} would then replace a default', () => {
    expect(kw((data, { deep } = options) => deep)({ a: 1 }, {})).to.equal(true)
    expect(kw((data, given = { deep: true }) => given)({ a: 1 }, {})).to.deep.equal(options)
  })

  it('takes any other object as a pattern with a default, hot or cold', () => {
    for (const wrap of [kw, jitless]) {
      const f = wrap((path, { deep } = options) => deep)
      for (let call = 0; call < 300; call++) expect(f('a', { deep: false })).to.equal(false)
      expect(f('a', {})).to.equal(true)
    }
  })

  it('gives way to what decorators declare', () => {
    class Settings {}
    class Store {
      off(path, @param({ takesObject: false }) given = {}) {}

      collects(given = {}, @param('**others') others) {
        return [given, others]
      }

      defaulted(path, @param({ default: options }) given = {}) {
        return given
      }

      typed(path, @param(t.partial({ deep: t.boolean })) given = {}) {
        return given
      }

      @signature
      reflected(path, given: Settings = {}) {
        return given
      }
    }
    const store = kw.methods(new Store())
    expectProblems(() => store.off('a', options), 'unknown deep')
    expect(store.collects(options)).to.deep.equal([{}, options])
    expect(store.defaulted('a', {})).to.equal(options)
    expect(store.typed('a', options)).to.equal(options)
    expect(store.reflected('a', {})).to.deep.equal({})
  })
})
