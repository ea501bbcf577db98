import { expect } from 'chai'
import { refusal } from '../../support/helpers.js'
import { HIDDEN, LIBRARY, USE } from './library.js'
import { config, generateProject } from './project.js'

describe('the signatures that generate writes', () => {
  let project, report, named, direct

  before(async () => {
    project = generateProject({
      'tsconfig.json': config({
        experimentalDecorators: true,
        skipLibCheck: true,
        noUnusedParameters: true,
      }),
      'library.ts': LIBRARY,
      'hidden.ts': HIDDEN,
      'use.ts': USE,
    })
    const methods = ['--methods', 'Point,Points', '--methods', 'Account']
    report = project.generate('./library.ts', '--out', 'named.ts', ...methods)
    project.compile()
    named = await project.load('out/named.js')
    direct = await project.load('out/library.js')
  })

  it('have the types of the direct call, and refuse mistakes', () => project.build())

  it('import the module and keywise/generated, and nothing else', () => {
    const specifiers = project.read('named.ts').match(/(?<=from '|import\(')[^']+/g)
    expect([...new Set(specifiers)]).to.have.members(['keywise/generated', './library.js'])
  })

  it('bind names, positions and both', () => {
    expect(named.default({ name: 'a' })).to.equal('a!')
    expect(named.join('-', { parts: ['a', 'b'] })).to.equal('a-b')
    expect(named.move({ y: 2, x: 1 })).to.deep.equal([1, 2])
    expect(named.plot({ x: 2 }, { scale: 3 })).to.equal(6)
    expect(named.pad({ text: 'a' })).to.equal(' a')
    expect(named.scaled.call({ factor: 2 }, { by: 3 })).to.equal(6)
  })

  it('take a last options object as it is, and last data only by name or before {}', () => {
    const layout = { gap: 1 }
    expect(named.grid(2, layout).layout).to.equal(layout)
    expect(named.grid(2, { layout }).layout).to.equal(layout)
    expect(named.keep('a', layout, {})).to.deep.equal(['a', layout])
    expect(refusal(() => named.keep('a', layout)).problems[0]).to.include({ code: 'unknown' })
  })

  it('refuse a last {} that could be a value, and would be dropped', () => {
    const { problems, stack } = refusal(() => named.keep('a', {}))
    expect(problems[0].code).to.equal('ambiguous')
    expect(stack.split('\n    at ')[1]).to.include('signatures.spec')
    expect(named.keep('a', {}, {})).to.deep.equal(['a', {}])
    expect(named.join('-', {})).to.equal('')
  })

  it('pass a last {} on where an overload takes it, unless it has to end data', () => {
    expect(named.assoc('a', 1, {})).to.deep.equal(['a', 1, {}])
    expect(named.assoc('a', { b: 1 }, {})).to.deep.equal(['a', { b: 1 }, {}])
    expect(named.notice('value', { b: 1 }, {})).to.deep.equal(['value', { b: 1 }])
    expect(named.lookUp('a', {})).to.deep.equal(['a', {}])
    expect(named.lookUp({ b: 1 }, {})).to.deep.equal([{ b: 1 }, undefined])
  })

  it('leave members as they are, warn of data in last place, and point to --names-only', () => {
    expect(named.maths).to.equal(direct.maths)
    expect(report)
      .to.include('maths: 1 member left unwrapped (maths.half). --names-only wraps members.')
      .and.match(
        /^In \d+ exports, such as \w+, data in last place could be read as names.*--names-only/m,
      )
  })

  it('pass a call with no names on as it is', () => {
    expect(named.count(1, undefined, undefined)).to.deep.equal([1, undefined, undefined])
    expect(named.range(1, 2, 3)).to.deep.equal([1, 2, 3])
    expect(refusal(() => named.join()).problems[0]).to.include({ code: 'missing' })
  })

  it('pass such calls on unchanged once they are hot too', () => {
    const values = [1, undefined, null, 'a', [2]]
    for (let count = 0; count < 3000; count++) {
      const args = Array.from({ length: 1 + (count % 4) }, (_, at) => values[(count >> at) % 5])
      for (const name of ['range', 'spawn', 'tuple'])
        expect(named[name](...args)).to.deep.equal(args)
    }
  })

  it('pick the overload by the names and the number of positions', () => {
    const done = () => {}
    expect(named.range({ max: 2 })).to.deep.equal([2])
    expect(named.range({ max: 2, min: 1 })).to.deep.equal([1, 2])
    expect(named.range(1, { max: 2 })).to.deep.equal([1, 2])
    expect(named.range({ min: undefined, max: 2 })).to.deep.equal([2])
    expect(named.read({ done, path: 'a' })).to.deep.equal(['a', done])
    expect(named.read({ done, path: 'a', options: undefined })).to.deep.equal([
      'a',
      undefined,
      done,
    ])
    expect(named.spawn('ls', { args: ['-l'] })).to.deep.equal(['ls', ['-l']])
    expect(named.spawn('ls', { cwd: '/' })).to.deep.equal(['ls', { cwd: '/' }])
    expect(named.spawn({ command: 'ls', options: {} })).to.deep.equal(['ls', {}])
    expect(named.spawn('ls', {})).to.deep.equal(['ls', {}])
  })

  it('refuse a call that two overloads place differently, and the report says so', () => {
    const { problems } = refusal(() => named.turn({ left: 'L', right: 'R' }))
    expect(problems[0].code).to.equal('ambiguous')
    expect(report.match(/.*is ambiguous/g)).to.deep.equal([
      'turn: a call such as turn({ left, right }) is ambiguous',
    ])
  })

  it('make a class that works with or without new, and keeps its statics', async () => {
    const { Corner } = await project.load('out/use.js')
    for (const point of [
      named.Point({ x: 1, y: 2 }),
      new named.Point(1, 2),
      named.Point(1, 2),
      new Corner(),
    ]) {
      expect(point)
        .to.be.instanceOf(direct.Point)
        .and.instanceOf(named.Point)
        .and.include({ x: 1, y: 2 })
    }
    expect(new Corner()).to.be.instanceOf(Corner)
    expect([named.Point.origin, named.Point.made()]).to.deep.equal(['O', 0])
  })

  it('bind the public methods of an object', () => {
    const point = new direct.Point(1, 2)
    const { shift, clear, ...others } = named.kwPoint(point)
    expect([shift({ dx: 1 }), clear()]).to.deep.equal([point, 1])
    expect(others).to.have.all.keys('map')
  })

  it('export the rest unchanged, and name what could not be wrapped', () => {
    expect(named).to.include.all.keys(Object.keys(direct))
    for (const name of ['VERSION', 'Unit', 'now', 'Shape', 'Single', 'handler', 'listed', 'lone']) {
      expect(named[name], name).to.equal(direct[name])
    }
    expect(report.match(/.*left unwrapped:.*/g)).to.deep.equal([
      'Shape: left unwrapped: it is an abstract class.',
      'Single: left unwrapped: its constructor is not public.',
      'handler: left unwrapped: it can be reassigned.',
      'listed: left unwrapped: it is a wrapper already.',
      'lone: left unwrapped: none of its parameters can be named.',
      'Account.pay: left unwrapped: its decorators record a list, which kw() reads.',
    ])
    expect(named.kwAccount(new direct.Account()).pay(5)).to.equal(5)
  })
})
