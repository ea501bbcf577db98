// spec/compat/releases.compat.ts tries the earlier releases. A later one can only be imitated.
import { expect } from 'chai'
import { brand, kw, overload, param, signature, signatureOf } from 'keywise'
import { invoke } from 'keywise/fp'
import { named } from 'keywise/generated'
import { echo, refusal } from '../support/helpers.js'

const later = (held) => Object.defineProperty(held, 'version', { value: 2 })

function madeLater(value, key) {
  later(value[Symbol.for(`keywise.${key}`)])
  return value
}

function expectRefused(error, what) {
  expect(error.problems[0].code).to.equal('declaration')
  expect(error.message).to.include(`${what} was made by a later version of keywise`)
}

describe('what a later version of the shared interface has made', () => {
  it('is refused, for a wrapper of either kind', () => {
    const wrappers = [
      madeLater(kw(echo, ['a']), 'targets'),
      madeLater(named({ format: 2, name: 'f', lists: [['a']], find: () => echo }), 'named'),
    ]
    for (const wrapper of wrappers) {
      for (const use of [kw, signatureOf, overload]) {
        expectRefused(
          refusal(() => use(wrapper)),
          'The wrapper',
        )
      }
      expectRefused(invoke(wrapper, { a: 1 }).left, 'The wrapper')
    }
  })

  it('is refused, for a brand, an entry and a record', () => {
    class Job {
      @signature
      run(task) {}
    }
    later(Reflect.getOwnMetadata('keywise:record', Job.prototype, 'run'))
    const cases = {
      'The brand': () => kw(echo, [madeLater(brand('Size'), 'brand')]),
      'A param() entry': () => kw(echo, [madeLater(param('a'), 'param')]),
      "A decorator's record": () => kw(new Job(), 'run'),
    }
    for (const [what, use] of Object.entries(cases)) expectRefused(refusal(use), what)
  })
})
