import { expect } from 'chai'
import * as main from 'keywise'
import * as jitless from 'keywise/jitless'
import { echo, refusal } from '../support/helpers.js'

const firstFrame = ({ stack }) => stack.split('\n').find((line) => /^ +at /.test(line))

for (const [name, { define, kw, overload, param, signatureOf }] of Object.entries({
  main,
  jitless,
})) {
  describe(`the stack of a KwError, in the ${name} entry`, () => {
    const f = kw(echo, ['a', 'b'])
    const hot = kw(echo, ['a', 'b'])
    for (let call = 0; call < 300; call++) hot(1, 2)
    const gone = { m: echo }
    const method = kw(gone, 'm', ['a'])
    delete gone.m
    const [step, either] = [f.curry(1), overload(f, kw(echo, ['c']))]
    const badFactory = kw(echo, [param('a', Number, { factory: () => 'no' })])

    const callers = {
      call: () => f(1),
      hotCall: () => hot(1),
      construction: () => new f(1),
      partial: () => f.partial({ z: 1 }),
      curry: () => f.curry({ z: 1 }),
      curryStep: () => step({ z: 1 }),
      overloaded: () => either(),
      goneMethod: () => method(1),
      factory: () => badFactory(),
      badList: () => kw(echo, ['a', 'a']),
      badLists: () => kw.methods({ echo }, { echo: [1] }),
      badDefinition: () => define(['a', 'a'], echo),
      badOverload: () => overload(echo),
      badSubject: () => signatureOf(1),
    }
    for (const [key, caller] of Object.entries(callers)) {
      it(`starts at the caller, for ${key}`, () => {
        expect(firstFrame(refusal(caller)))
          .to.include(key)
          .and.include('stack.spec.js')
      })
    }

    it('starts at the innermost caller', () => {
      const innerCaller = () => f(1)
      const body = (_, of) => of(String)
      expect(firstFrame(refusal(kw(echo, [param('a', { factory: innerCaller })])))).to.include(
        'innerCaller',
      )
      expect(firstFrame(refusal(kw(innerCaller, [])))).to.include('innerCaller')
      expect(firstFrame(refusal(define([], body)))).to.include('body')
    })
  })
}
