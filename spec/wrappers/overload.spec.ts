import { expect } from 'chai'
import { kw, overload, param } from 'keywise'
import { echo, expectProblems, refusal, summarise } from '../support/helpers.js'

describe('overload', () => {
  const circle = kw(function area(radius) {
    return ['circle', radius]
  })
  const square = kw(function area(side) {
    return ['square', side]
  })
  const area = overload(circle, square)

  it('calls the one wrapper that binds', () => {
    expect([area({ radius: 1 }), area({ side: 2 })]).to.deep.equal([
      ['circle', 1],
      ['square', 2],
    ])
    expect(overload(area, kw(echo, ['a', 'b']))(1, 2)).to.deep.equal([1, 2])
  })

  it('refuses a call that two bind', () => {
    expectProblems(() => area(1), 'ambiguous')
  })

  it("gives each one's reasons when none binds", () => {
    const error = refusal(() => area({ sied: 1 }))
    expect(summarise(error)).to.deep.equal(['no-overload'])
    expect(error.problems[0].reasons.map((problems) => summarise({ problems }))).to.deep.equal([
      ['unknown sied', 'missing radius'],
      ['unknown sied', 'missing side'],
    ])
    expect(error.message).to.include('area(radius)').and.include('Did you mean "side"?')
  })

  it('runs no factory of a wrapper that is not called', () => {
    const unused = kw(echo, ['a', param('b', { factory: () => expect.fail('ran') })])
    expect(overload(unused, square)({ side: 1 })).to.deep.equal(['square', 1])
  })

  it('passes this and thrown errors through, a KwError too', () => {
    const self = kw(function () {
      return this
    })
    expect(overload(self, square).call(Math)).to.equal(Math)
    expectProblems(
      () =>
        overload(
          kw(() => circle()),
          square,
        )(),
      'missing radius',
    )
  })

  it('takes only wrappers', () => {
    expectProblems(() => overload(), 'declaration')
    expectProblems(() => overload(circle, echo), 'declaration')
  })
})
