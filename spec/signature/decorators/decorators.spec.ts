import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw, param, signature, signatureOf } from 'keywise'
import { expectProblems, refusal, spell } from '../../support/helpers.js'

class Address {}
class Body {}

const typesOf = (...subject) => signatureOf(...subject).parameters.map(({ type }) => type)

describe('@param', () => {
  it('works without @signature, on methods and constructors', () => {
    class Job {
      constructor(@param('name') readonly a) {}

      run(task, @param({ default: 3 }) retries?) {
        return [task, retries]
      }
    }
    const job = kw(Job)({ name: 'n' })
    expect(job.a).to.equal('n')
    expect(kw(job, 'run')({ task: 't' })).to.deep.equal(['t', 3])
    expect(kw(Job.prototype.run)({ task: 't' })).to.deep.equal(['t', 3])
  })

  it('is overridden by each later layer, on what that states', () => {
    class Layered {
      @signature(['listed', param(t.Int)])
      run(@param('first', { default: 1 }) a: number, @param('second') b: number) {
        return [a, b]
      }
    }
    expect(String(signatureOf(new Layered(), 'run'))).to.equal('run(listed?: Number, second: Int)')
    expect(kw(new Layered(), 'run', ['x', 'y'])({ y: 2 })).to.deep.equal([1, 2])
  })

  it('is stored through reflect-metadata', () => {
    class Stored {
      run(@param('a') a) {}
    }
    const keys = Reflect.getOwnMetadataKeys(Stored.prototype, 'run')
    expect(keys.filter((key) => key.startsWith('keywise'))).to.have.length(1)
  })

  it('is refused anywhere else, and so is @signature', () => {
    expectProblems(() => {
      class Misplaced {
        @param('a') run(a) {}
      }
      return Misplaced
    }, 'declaration')
    expectProblems(() => {
      class Misplaced {
        @signature run = (a) => a
      }
      return Misplaced
    }, 'declaration')
  })

  it("starts such a refusal at the caller's line", () => {
    for (const decorator of [param('a'), signature, signature(['a'])]) {
      const { stack } = refusal(() => decorator({}, 'field', undefined))
      expect(stack.split('\n')[1]).to.include('decorators.spec')
    }
  })
})

describe('reflected types', () => {
  class Mailer {
    @signature
    send(to: Address, body: Body, retries: number = 3) {
      return [to, body, retries]
    }
  }
  const send = kw(new Mailer(), 'send')
  const [to, body] = [new Address(), new Body()]

  it('route values', () => {
    expect(send(5, body, to)).to.have.ordered.members([to, body, 5])
  })

  it('let null and undefined pass', () => {
    expect(send(null, undefined, { retries: null })).to.deep.equal([null, undefined, null])
  })

  it('let a test double stand in by name, but no wrong primitive', () => {
    const double = {}
    expect(send({ to: double, body })[0]).to.equal(double)
    expectProblems(() => send({ to, body, retries: '3' }), 'type retries')
  })

  it('mean no type where compilers record a stand-in', () => {
    const Id = brand('Id')
    class Odd {
      @signature
      run(a, b, c, d, e, f, g, ...h) {}
    }
    const recorded = [
      Object,
      Function,
      undefined,
      { Red: 0, 0: 'Red' },
      function make() {},
      t.string,
      Id,
      Number,
    ]
    Reflect.defineMetadata('design:paramtypes', recorded, Odd.prototype, 'run')
    expect(typesOf(new Odd(), 'run')).to.deep.equal([
      ...Array(5).fill(undefined),
      t.string,
      Id,
      undefined,
    ])
  })

  it('survive a decorator that overwrites them in place', () => {
    const injectable = (Class) => void Reflect.getMetadata('design:paramtypes', Class).fill('token')
    @injectable
    @signature
    class Injected {
      constructor(to: Address) {}
    }
    expect(typesOf(Injected)).to.deep.equal([Address])
  })

  it('come with a constructor to a subclass only if that has none of its own', () => {
    @signature
    class Parent {
      constructor(to: Address) {}
    }
    class Own extends Parent {
      constructor(body) {
        super(to)
      }
    }
    expect(typesOf(class extends Parent {})).to.deep.equal([Address])
    expect([spell(Own), typesOf(Own)]).to.deep.equal([['body'], [undefined]])
  })
})

describe('a legacy decorator that replaces the method', () => {
  const forwarded = (_holder, _key, descriptor) => {
    const original = descriptor.value
    descriptor.value = function (...args) {
      return original.apply(this, args)
    }
  }

  it('hides no names, below @signature too', async () => {
    class Service {
      @signature
      @forwarded
      below(a, b) {}

      @forwarded
      @signature
      above(c, d) {}
    }
    await null
    expect(spell(Service.prototype.below)).to.deep.equal(['a', 'b'])
    expect(spell(Service.prototype.above)).to.deep.equal(['c', 'd'])
  })
})
