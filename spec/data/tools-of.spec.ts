import { expect } from 'chai'
import { kw, param } from 'keywise'
import { toolsOf } from 'keywise/tool'
import { echo, expectProblems, refusal } from '../support/helpers.js'
import { schemaOf } from './tools.js'

const wrap = () => kw((n) => n * 2, [param('n?', Number)])

describe('toolsOf', () => {
  it('makes a tool for each key, named by that key', () => {
    const tools = toolsOf({ double: wrap(), twice: wrap() })
    expect(Object.entries(tools).map(([key, { name }]) => [key, name])).to.deep.equal([
      ['double', 'double'],
      ['twice', 'twice'],
    ])
    expect(tools.twice.execute({ n: 2 })).to.equal(4)
    expect(refusal(() => tools.twice.execute({ n: '2' })).message).to.include('twice()')
    expect(tools.toString).to.equal(undefined)
  })

  it('passes strict on to each', () => {
    expect(schemaOf(toolsOf({ a: wrap() }).a).required).to.deep.equal([])
    expect(schemaOf(toolsOf({ a: wrap() }, { strict: true }).a).required).to.deep.equal(['n'])
  })

  it('gives a key that no host would take a name of its own', () => {
    const tools = toolsOf({ $get: wrap(), _get: wrap(), ['__proto__']: wrap() })
    expect(Object.values(tools).map(({ name }) => name)).to.deep.equal([
      '_get_2',
      '_get',
      '__proto__',
    ])
  })

  it('takes what kw.methods returns, and a function that has no parameters', () => {
    const counter = {
      total: 0,
      add(step) {
        return (this.total += step)
      },
      read() {
        return this.total
      },
    }
    toolsOf(kw.methods(counter)).add.execute({ step: 2 })
    expect(toolsOf(kw.methods(counter)).read.execute()).to.equal(2)
    const { read } = toolsOf({ read: counter.read.bind(counter) })
    expect(read.execute({})).to.equal(2)
    expect(schemaOf(read)).to.deep.include({ properties: {}, additionalProperties: false })
  })

  it('names the key that cannot be a tool', () => {
    for (const bad of [5, undefined, echo, (a) => a, (a = 1) => a, Map, class {}]) {
      expectProblems(() => toolsOf({ good: wrap(), bad }), 'declaration bad')
    }
    expect(refusal(() => toolsOf({ load: kw(echo, [param('a', Map)]) })).message).to.include(
      'load()',
    )
  })

  it('refuses anything but an object, and any option but strict', () => {
    for (const bad of [undefined, wrap(), [wrap()]])
      expectProblems(() => toolsOf(bad), 'declaration')
    expectProblems(() => toolsOf({}, { name: 'a' }), 'declaration name')
  })
})
