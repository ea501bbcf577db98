import { runInThisContext } from 'node:vm'
import { parse } from 'acorn'
import { expect } from 'chai'
import fc from 'fast-check'
import { KwError } from 'keywise'
import { SEED, spell } from '../../support/helpers.js'
import { spellNode } from './acorn.js'
import { classes, functions } from './generated-source.js'

const RUNS = 5000

class Parent {
  constructor(inherited) {}
}

/** The function that a text makes and its parameters by acorn, unless either finds it invalid. */
function load(source) {
  try {
    const node = parse(`(${source}\n)`, { ecmaVersion: 'latest' }).body[0].expression
    const made = runInThisContext(`(Parent) => (${source}\n)`)(Parent)
    if (node.properties) return [Object.values(made)[0], node.properties[0].value.params]
    if (node.params) return [made, node.params]
    const own = node.body.body.find(({ kind }) => kind === 'constructor')
    return [made, own?.value.params ?? [{ name: 'inherited' }]]
  } catch {
    return undefined
  }
}

function readOrRefuse(fn) {
  try {
    return spell(fn)
  } catch (error) {
    if (!(error instanceof KwError)) throw error
    expect(error.message).to.include('cannot be read').and.include('with a list')
    return undefined
  }
}

describe('names from generated source', () => {
  for (const [kind, sources] of Object.entries({ functions, classes })) {
    it(`agree with acorn or are refused, for ${kind}`, () => {
      let [valid, refused] = [0, 0]
      const agrees = (source) => {
        const [fn, params] = load(source) ?? []
        if (!fn) return
        const read = readOrRefuse(fn)
        valid++
        if (read) expect(read).to.deep.equal(params.map(spellNode))
        else refused++
      }
      fc.assert(fc.property(sources, agrees), { seed: SEED, numRuns: RUNS })
      expect(valid).to.be.above(RUNS / 4)
      // Nearly all of those divide a function, or a variable called `let`, `await` or `yield`.
      expect(refused / valid).to.be.below(0.08)
    })
  }
})
