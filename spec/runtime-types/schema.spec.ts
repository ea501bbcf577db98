import { setImmediate } from 'node:timers/promises'
import { type } from 'arktype'
import { expect } from 'chai'
import { brand, kw, param } from 'keywise'
import { invoke } from 'keywise/fp'
import * as v from 'valibot'
import { z } from 'zod'
import { echo, expectProblems, refusal } from '../support/helpers.js'

const libraries = {
  zod: {
    text: z.string(),
    order: z.object({ items: z.array(z.object({ count: z.number() })) }),
    numeric: z.string().transform(Number),
  },
  valibot: {
    text: v.string(),
    order: v.object({ items: v.array(v.object({ count: v.number() })) }),
    numeric: v.pipe(v.string(), v.transform(Number)),
  },
  arktype: {
    text: type('string'),
    order: type({ items: type({ count: 'number' }).array() }),
    numeric: type('string.numeric.parse'),
  },
}

for (const [library, { text, order, numeric }] of Object.entries(libraries)) {
  describe(`a ${library} schema`, () => {
    it('routes and checks values, and passes the very value', () => {
      const value = { items: [], extra: 1 }
      const f = kw(echo, [order, param('note', text)])
      expect(f('n', value, {})).to.have.ordered.members([value, 'n'])
      expectProblems(() => f(value, { note: 1 }), 'type note')
    })

    it('works under a brand, and as the type of param() with no label', () => {
      const Name = brand('Name', text)
      expect(kw(echo, [Number, Name, param(text)])(Name('a'), 1, 'b')).to.deep.equal([1, 'a', 'b'])
      expectProblems(() => Name(1), 'type Name')
    })

    it('converts for invoke only', () => {
      const f = kw(echo, [param('n', numeric)])
      expect(f({ n: '12' })).to.deep.equal(['12'])
      expect(invoke(f, { n: '12' }).right).to.deep.equal([12])
    })

    it('gives the path to a bad field, without its value', () => {
      const error = refusal(() =>
        kw(echo, [param('o', order)])({ o: { items: [{ count: 'SECRET' }] } }),
      )
      expect(error.problems[0].path).to.deep.equal(['items', 0, 'count'])
      expect(JSON.stringify([error.message, error.problems])).not.to.include('SECRET')
    })
  })
}

describe('an asynchronous schema', () => {
  const rejecting = {
    '~standard': { version: 1, vendor: 'test', validate: () => Promise.reject(new Error('late')) },
  }
  const schemas = [z.string().refine(async () => true), v.pipeAsync(v.string()), rejecting]

  it('is a clear error, with no unhandled rejection', async () => {
    const unhandled = []
    const note = (reason) => unhandled.push(reason)
    process.on('unhandledRejection', note)
    for (const schema of schemas) {
      const f = kw(echo, [param('a', schema)])
      expect(refusal(() => f('x')).message).to.include('asynchronous')
      expect(invoke(f, ['x']).left.problems[0].code).to.equal('declaration')
    }
    await setImmediate()
    process.off('unhandledRejection', note)
    expect(unhandled).to.deep.equal([])
  })
})
