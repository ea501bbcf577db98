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

  it('prefers a member that binds with no routing', () => {
    const [byText, byCount] = [
      [String, Number],
      [Number, String],
    ].map((list, at) => kw((...got) => [at, ...got], list))
    expect(overload(byText, byCount)(1, 'a')).to.deep.equal([1, 1, 'a'])
    expect(overload(byCount, byText)('a', 1)).to.deep.equal([0, 'a', 1])
    expect(overload(byText, circle)(1, 'a')).to.deep.equal([0, 'a', 1])
  })

  it('is not ambiguous between members that would make the same call', () => {
    const same = overload(kw(echo, ['a']), kw(echo, ['a', 'b?']), kw(echo, ['a', '**more?']))
    expect(same({ a: 1 })).to.deep.equal([1])
    const collecting = kw(echo, ['**more'])
    expect(overload(collecting, collecting)({ x: 1 })).to.deep.equal([{ x: 1 }])
    expectProblems(
      () => overload(kw(echo, ['a', 'b']), kw(echo, ['b', 'a']))({ a: 1, b: 2 }),
      'ambiguous',
    )
    expectProblems(
      () => overload(kw(echo, ['a']), kw(echo, ['a', param('b', { default: 1 })]))(1),
      'ambiguous',
    )
  })
})
