// Members, overloads and decorators in the run time of generated files, with the stored data written out.
import path from 'node:path'
import { expect } from 'chai'
import * as t from 'io-ts'
import { param, signature, signatureOf } from 'keywise'
import { invoke, match } from 'keywise/fp'
import { checked, checkedMethods, named, namedMembers, namedMethods, wrap } from 'keywise/generated'
import { echo, expectProblems, refusal } from '../support/helpers.js'

const membersOf = (original, members, more = {}) =>
  namedMembers({ format: 2, name: 'root', find: () => original, members, ...more })

describe('the members of a names-only export', () => {
  it('are wrapped at any depth, also where they lead back to their holder', () => {
    const members = [
      { name: 'basename', lists: [['path', 'suffix?']] },
      { name: 'posix', members: () => members },
    ]
    const view = membersOf(path, members)
    expect(view.posix.posix.basename({ suffix: '.ts', path: 'a/b.ts' })).to.equal('b')
    expect(view.posix).to.equal(view.posix)
    expect(view.sep).to.equal(path.sep)
    expect(Object.keys(view)).to.have.members(Object.keys(path))
    expect(path.basename('a/b')).to.equal('b')
  })

  it('run on the original, as do those that show through', () => {
    class Clock {
      static #zone = 'utc'
      constructor(
        public hour,
        public zone,
      ) {}
      static at(hour) {
        return new this(hour, this.#zone)
      }
      static noon() {
        return this.at(12)
      }
    }
    const members = [{ name: 'at', lists: [['hour']] }]
    for (const more of [{}, { lists: [['hour', 'zone']], constructs: true }]) {
      const View = membersOf(Clock, members, more)
      expect([View.at({ hour: 9 }), View.noon()]).to.deep.equal([Clock.at(9), Clock.noon()])
      expect(more.lists ? View({ hour: 1, zone: 'a' }) : new View(1, 'a')).to.be.instanceOf(View)
    }
    const map = membersOf(new Map(), [{ name: 'set', lists: [['key', 'value']] }])
    map.set({ value: 1, key: 'a' })
    expect([map.size, [...map.keys()]]).to.deep.equal([1, ['a']])
  })

  it('are absent where the original lacks them, until it has them', () => {
    const original = {}
    const view = membersOf(original, [{ name: 'later', lists: [['a']] }])
    expect(view.later).to.equal(undefined)
    original.later = echo
    expect(view.later({ a: 1 })).to.deep.equal([1])
  })

  it('show through an object that is declared as callable, in both formats', () => {
    const application = { listen: echo }
    const stored = { name: 'application', lists: [['request']], find: () => application }
    expect(wrap({ format: 1, ...stored }).listen).to.equal(echo)
    expect(namedMembers({ format: 2, ...stored }).listen).to.equal(echo)
  })
})

for (const [make, format] of [
  [wrap, 1],
  [named, 2],
  [checked, 2],
]) {
  describe(`the overloads of ${make.name}()`, () => {
    function expectCall(lists, names, values) {
      const f = make({ format, name: 'f', lists, find: () => echo })
      for (let call = 0; call < 250; call += 1) {
        if (call % 124) f(names)
        else expect(f(names)).to.deep.equal(values)
      }
      expect([match(f, names).right, invoke(f, names).right]).to.deep.equal([values, values])
    }

    it('prefer the one that skips no position', () => {
      const lists = [['input?', 'options?'], ['options?']]
      expectCall(lists, { options: 1 }, [1])
      expectCall(lists, { input: 2, options: 1 }, [2, 1])
    })

    it('prefer an array parameter to a rest, unless that parameter takes no array', () => {
      expectCall([['...sources'], ['sources']], { sources: [1, 2] }, [[1, 2]])
      const lists = [['...sources'], [{ label: 'sources', refusesArray: true }]]
      expectCall(lists, { sources: [1, 2] }, [1, 2])
      expectCall(lists, { sources: 3 }, [3])
    })

    it('refuse what is still ambiguous, with no made-up type and no brand', () => {
      const left = { label: 'left', refusesUndefined: true }
      const f = make({
        format,
        name: 'f',
        lists: [
          [left, 'right'],
          ['right', left],
        ],
        find: () => echo,
      })
      const { problems, message } = refusal(() => f({ left: 1, right: 2 }))
      expect(problems[0].code).to.equal('ambiguous')
      expect(message)
        .to.include('call the original')
        .and.not.to.match(/brand|: value/)
    })

    it('are refused in a later format', () => {
      const stored = { format: 3, name: 'f', lists: [], methods: [], find: () => echo }
      for (const each of [make, namedMembers, namedMethods, checkedMethods]) {
        expect(refusal(() => each(stored)).message).to.include('Update keywise')
      }
    })
  })
}

describe('a last {} where some overload takes one', () => {
  it('is the value, unless it only follows a plain object, cold or hot', () => {
    const stored = { format: 1, name: 'f', find: () => echo, takesEmptyAt: [1] }
    const curried = wrap({ ...stored, lists: [['left'], ['left', 'right']] })
    const optional = wrap({ ...stored, lists: [['left', 'right?']] })
    for (let call = 0; call < 250; call++) {
      expect(curried({ a: 1 }, {})).to.deep.equal([{ a: 1 }, {}])
      expect([optional({ a: 1 }, {}), optional(1, {})]).to.deep.equal([[{ a: 1 }], [1, {}]])
    }
  })
})

describe('a checked wrapper', () => {
  class Orders {
    @signature([param('id', t.Int, { aliases: ['key'], description: 'Whole' }), 'tags?'])
    hold(orderId: number, tags: string[] = []) {
      return tags.push(`${orderId}`)
    }
  }
  const list = [
    { label: 'id', type: t.number },
    { label: 'tags?', type: t.array(t.string), default: [] },
  ]
  const { hold } = checkedMethods({
    format: 2,
    name: 'kwOrders',
    methods: [{ name: 'hold', lists: [list] }],
  })(new Orders())

  it("takes a decorator's type and aliases over the stored ones, and keeps the others", () => {
    expectProblems(() => hold({ id: 1.5, tags: [1] }), 'type id', 'type tags')
    expect(hold({ key: 1 })).to.equal(1)
    expect(signatureOf(hold).parameters[0].type).to.equal(t.Int)
  })

  it('makes a literal default anew for each call, cold or hot', () => {
    for (let id = 0; id < 250; id++) expect(hold({ id })).to.equal(1)
  })

  it('refuses positions, at the line that gave them', () => {
    const error = refusal(() => hold(1))
    expect(error.message).to.include('For positions, call the original')
    expect(error.stack.split('\n    at ')[1]).to.include('members.spec')
  })
})
