import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { kw, signatureOf } from 'keywise'
import sinon from 'sinon'
import { evaluate, expectProblems, refusal, spell } from '../../support/helpers.js'

/** A function that returns its parameters, which are all optional. */
const withNames = (...names) => evaluate(`(${names.map((name) => `${name} = 0`)}) => [${names}]`)

describe('a name that ends in a digit', () => {
  const real = {
    sha256: 'sha sha2 sha25',
    base64: 'base base6',
    utf8: 'utf',
    md5: 'md',
    top10: 'top',
    crc32: 'crc crc3',
    sha512: 'sha sha51',
    http2: 'http',
    useHttp2: 'useHttp',
    allowIPv6: 'allowIPv',
    content_md5: 'content_md',
  }
  for (const [name, guesses] of Object.entries(real)) {
    it(`is no rename if it is ${name}`, () => {
      for (const guess of guesses.split(' ')) {
        expectProblems(() => kw(withNames(name))({ [guess]: 1 }), `unknown ${guess}`)
      }
    })
  }

  it('is a rename if it only ends in the letters of such a word', () => {
    const f = kw(withNames('spec2', 'format3', 'log2'))
    expect(f({ spec: 1, format: 2, log: 3 })).to.deep.equal([1, 2, 3])
  })

  it('may be renamed in its turn', () => {
    const f = kw(withNames('sha2562', 'x12', 'config$12'))
    expect(f({ sha256: 1, x1: 2, config: 3 })).to.deep.equal([1, 2, 3])
  })

  it('is refused where a rename may have landed on it', () => {
    const { code } = transformSync(
      "const line = 1; console.log(line); export const f = (line = '', line2 = '') => [line, line2]",
      { format: 'esm' },
    )
    const renamed = evaluate(/\(line2.*\]/.exec(code)[0])
    expectProblems(() => kw(renamed)({ line2: 'x' }), 'unknown line2')
    expect(refusal(() => kw(renamed)({ line2: 'x' })).message).to.match(/renamed[^]*with a list/)
    expect(kw(renamed)('a', 'b')).to.deep.equal(['a', 'b'])
    expectProblems(() => kw(renamed, { unknown: 'ignore' }), 'declaration')

    for (const names of ['fetch1 fetch11', 'a$1 a$1$1', 'x2 x22 x222', 'line1 line2 line22']) {
      const contested = names.split(' ').at(-2)
      const f = kw(withNames(...names.split(' ')))
      expectProblems(() => f({ [contested]: 1 }), `unknown ${contested}`)
    }
  })

  it('binds as one of a series', () => {
    const series = Array.from({ length: 24 }, (_, index) => `p${index + 1}`)
    for (const names of [series.slice(0, 12), series, ['p1', 'p12'], ['x', 'x2', 'x22']]) {
      const given = Object.fromEntries(names.map((name) => [name, name]))
      expect(kw(withNames(...names))(given)).to.deep.equal(names)
    }
  })
})

describe('a slash', () => {
  const Parent = 'class { constructor(width, height) {} }'
  const subclass = (statement) =>
    evaluate(`class extends (${Parent}) { *m(s) { ${statement} } constructor(height, width) {} }`)

  for (const statement of [
    'for (const m of /(\\w+)\\(/.exec(s)) {}',
    'for (const m of /[{]/[Symbol.split](s)) {}',
    'if (s in /[(]/) {}',
    'yield /[(]/',
    'function f() {} /[(]/.test(s)',
    'let t\n/[(]/.test(s)',
    's.if(1) / (1 / 2)',
    's.yield / (1 / 2)',
  ]) {
    it(`is read in ${statement}`, () => {
      expect(spell(subclass(statement))).to.deep.equal(['height', 'width'])
    })
  }

  it('divides a function within parentheses', () => {
    const f = evaluate('(a, b = (function () {} / (1 / 2)), c) => 0')
    expect(spell(f)).to.deep.equal(['a', 'b?', 'c'])
  })

  it('that could be either is refused, unless there is a list', () => {
    const Unclear = subclass('s = function () {} / (1 / 2)')
    expectProblems(() => kw(Unclear), 'declaration')
    expect(spell(kw(Unclear, ['height', 'width']))).to.deep.equal(['height', 'width'])
  })

  it("does not matter in a function's body", () => {
    expect(spell(evaluate('function (a) { a = function () {} / (1 / 2) }'))).to.deep.equal(['a'])
  })
})

describe('a capitalised function that sets fields', () => {
  const Deposit = evaluate('function Deposit(amount) { this.balance = amount }')

  it('is called where it is a method', () => {
    for (const account of [Object.create({ Deposit }), { balance: 0, Deposit }]) {
      kw(account, 'Deposit', ['amount'])({ amount: 5 })
      expect(account.balance).to.equal(5)
      kw.methods(account).Deposit({ amount: 6 })
      expect(account.balance).to.equal(6)
    }
  })

  it('is called where it reads a field first', () => {
    for (const body of ['this.sum = this.sum + n', 'this.sum += n; this.last = n']) {
      const account = { sum: 1, add: kw(evaluate(`function Add(n) { ${body} }`)) }
      account.add({ n: 2 })
      expect(account.sum, body).to.equal(3)
    }
  })

  it('is called where the fields are not its own', () => {
    for (const decoy of ['/* this.a = 1 */', '(function () { this.a = 1 });']) {
      expect(kw(evaluate(`function Format(text) { ${decoy} return text }`))('a')).to.equal('a')
    }
  })

  it('is constructed where it belongs to a namespace', () => {
    const Counter = evaluate('function Counter(n) { this.n = this.n || n }')
    for (const namespace of [{ Deposit, Counter }, Object.assign(() => {}, { Deposit, Counter })]) {
      expect(kw(namespace, 'Deposit')({ amount: 5 })).to.be.instanceOf(Deposit)
      expect(kw(namespace, 'Counter')({ n: 5 })).to.be.instanceOf(Counter)
    }
  })
})

describe('a spy', () => {
  const real = (b, a, c = 3) => ({ a, b, c })

  it("from sinon has its method's names, before and after restore()", () => {
    const object = { f: real }
    const spy = sinon.spy(object, 'f')
    const api = kw.methods(object)
    for (const f of [kw(object, 'f'), kw(spy), api.f]) {
      expect(f({ b: 1, a: 2 })).to.deep.equal({ a: 2, b: 1, c: 3 })
    }
    expect(spy.callCount).to.equal(3)
    spy.restore()
    expect(api.f({ b: 1, a: 2, c: 4 })).to.deep.equal({ a: 2, b: 1, c: 4 })
  })

  it('that shows only placeholders takes positions, and no names', () => {
    const handWritten = evaluate('(real) => function (a, b) { return real.apply(this, arguments) }')
    for (const spy of [sinon.spy(real), sinon.fake(real), handWritten(real)]) {
      const error = refusal(() => kw(spy)({ b: 1, a: 2 }))
      expect(error.message).to.include('forwards its arguments').and.include('with a list')
      expect(kw(spy)(1, 2)).to.include({ b: 1, a: 2 })
    }
  })

  it('is not seen in a function with names of its own', () => {
    for (const source of [
      'function f(a, b) { return [...arguments] }',
      'function f(a, b) { return a && g.apply(this, arguments) }',
      'function f(width, height) { return g.apply(this, arguments) }',
    ]) {
      expect(source).to.include(String(signatureOf(evaluate(source))))
    }
  })
})
