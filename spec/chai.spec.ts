import { AssertionError, expect, use } from 'chai'
import { brand, kw, KwError, overload, param } from 'keywise'
import { keywiseChai } from 'keywise/chai'

use(keywiseChai)

function failureOf(assertion) {
  try {
    assertion()
  } catch (error) {
    expect(error).to.be.instanceOf(AssertionError)
    return error
  }
  return expect.fail('expected the assertion to fail')
}

describe('the chai plugin', () => {
  const Depth = brand('Depth', Number)
  const list = [
    'width',
    param('fill', { default: ['none'] }),
    'title?',
    param(Depth, { optional: true }),
  ]
  const rect = kw(function rect() {
    throw new Error('called')
  }, list)

  it('compares supplied and defaulted values by label, deeply', () => {
    expect(rect)
      .withArgs(1)
      .to.bindTo({ width: 1, fill: ['none'] })
    expect(rect)
      .withArgs(1)
      .to.bindTo({ width: 1, fill: ['none'], title: undefined })
    expect(rect).withArgs(Depth(3), 1, 'red').to.bindTo({ width: 1, fill: 'red', Depth: 3 })
    expect(rect).withArgs(1).not.to.bindTo({ width: 1 })
    expect(rect).withArgs().not.to.bindTo({ width: 1 })
  })

  it('fails bindTo with a diff', () => {
    const failure = failureOf(() =>
      expect(rect).withArgs(1, 'red').to.bindTo({ width: 2, fill: 'red' }),
    )
    expect(failure).to.deep.include({
      message:
        "expected rect() to bind to { width: 2, fill: 'red' }, but it bound to { width: 1, fill: 'red' }",
      actual: { width: 1, fill: 'red' },
      expected: { width: 2, fill: 'red' },
      showDiff: true,
    })
  })

  it('fails bindTo with the reasons for a refusal', () => {
    const { message } = failureOf(() => expect(rect).withArgs({ widht: 1 }).to.bindTo({ width: 1 }))
    expect(message).to.include('Did you mean "width"?')
  })

  it('matches a refusal by code and parameter', () => {
    expect(rect)
      .withArgs({ widht: 1 })
      .to.refuse()
      .and.refuse('missing')
      .and.refuse('unknown', 'widht')
    expect(rect).withArgs({ widht: 1 }).not.to.refuse('missing', 'widht')
    expect(rect).withArgs(1).not.to.refuse()
  })

  it('says what happened when refuse fails', () => {
    expect(failureOf(() => expect(rect).withArgs(1).to.refuse('missing')).message).to.match(
      /^expected rect\(\) to refuse with missing, but it bound to \{ width: 1/,
    )
    expect(failureOf(() => expect(rect).withArgs().to.refuse('type', 'width'))).to.deep.include({
      actual: [{ code: 'missing', parameter: 'width' }],
      showDiff: true,
    })
    expect(failureOf(() => expect(rect).withArgs().not.to.refuse()).message).to.include(
      '"width" is missing',
    )
  })

  it('finds a problem among the reasons of an overload', () => {
    const either = overload(
      rect,
      kw((radius) => radius),
    )
    expect(either).withArgs().to.refuse('no-overload').and.refuse('missing', 'radius')
    expect(either).withArgs().not.to.refuse('missing', 'height')
  })

  it('never passes for something that is no wrapper', () => {
    expect(() => expect(Math.max).withArgs().to.refuse()).to.throw(KwError, 'kw()')
  })
})
