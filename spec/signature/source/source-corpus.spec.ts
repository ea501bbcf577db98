import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'acorn'
import { full } from 'acorn-walk'
import { expect } from 'chai'
import { evaluate, spell } from '../../support/helpers.js'
import { spellNode } from './acorn.js'

const FOLDERS = [
  'acorn/dist',
  'chai',
  'mocha/lib',
  'eslint/lib',
  'io-ts/lib',
  'zod/v4/core',
  'fast-check/lib',
]

/** Each function, method and class of a file as an expression, with acorn's parameters for it. */
function functionsIn(text) {
  const found = []
  const add = (source, params) => found.push({ source, expected: params.map(spellNode) })
  const options = { ecmaVersion: 'latest', sourceType: 'module', allowReturnOutsideFunction: true }
  full(parse(text, options), (node) => {
    const source = text.slice(node.start, node.end)
    if (node.type.startsWith('Class') && node.body?.body) {
      const own = node.body.body.find(({ kind }) => kind === 'constructor')?.value.params
      const name = node.superClass?.name
      const forwards = node.superClass && (!own?.length || own[0].type === 'RestElement')
      if (!forwards) add(name ? `(${name} => ${source})(class {})` : source, own ?? [])
    } else if (node.params) {
      // A method's node starts at its parameters.
      add(
        node.type === 'FunctionExpression' && source[0] === '(' ? `({ m${source} }).m` : source,
        node.params,
      )
    }
  })
  return found
}

describe('names from the source of real packages', () => {
  it('agree with acorn', () => {
    let compared = 0
    for (const folder of FOLDERS.map((name) => `node_modules/${name}`)) {
      for (const file of readdirSync(folder, { recursive: true }).filter((name) =>
        /\.js$/.test(name),
      )) {
        for (const { source, expected } of functionsIn(readFileSync(`${folder}/${file}`, 'utf8'))) {
          let fn
          try {
            fn = evaluate(source)
          } catch {
            // It needs its surroundings: a private name, `super`, or a static initialiser.
            continue
          }
          expect(spell(fn), source.slice(0, 200)).to.deep.equal(expected)
          compared++
        }
      }
    }
    expect(compared).to.be.above(5000)
  })
})
