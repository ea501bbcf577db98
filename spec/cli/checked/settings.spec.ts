import { expect } from 'chai'
import { invoke } from 'keywise/fp'
import { toolOf } from 'keywise/tool'
import { schemaOf } from '../../data/tools.js'
import { expectProblems, summarise } from '../../support/helpers.js'
import { config, generateProject } from '../generate/project.js'

const STOCK = `import { param, signature } from 'keywise'
import { z } from 'zod'
export class Stock {
  /**
   * Reserves an article
   * @param sku The article
   * @param count From the JSDoc
   */
  @signature(['sku', param('quantity', z.number().max(9), { default: 2, description: 'From the list' }), 'by?'])
  reserve(sku: string, count: number = 1, by?: { name: string }) { return [sku, count, by] }

  load(owner: { tags: string[] }, cache = null) { return [owner, cache] }
}`

describe('generate --checked, with decorators and without strict', () => {
  let stock

  before(async () => {
    const tsconfig = config({
      strict: false,
      exactOptionalPropertyTypes: false,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      skipLibCheck: true,
      lib: ['es2022', 'dom'],
    })
    const project = generateProject(
      { 'stock.ts': STOCK, 'tsconfig.json': tsconfig },
      { packages: ['io-ts', 'fp-ts', 'zod'] },
    )
    project.generate('./stock.ts', '--methods', 'Stock', '--checked', '--out', 'named.ts')
    project.build()
    const { kwStock, Stock } = await project.load('out/named.js')
    stock = kwStock(new Stock())
  })

  it("lets a decorator's label, type, default and description win", () => {
    const { sku, quantity } = schemaOf(toolOf(stock.reserve)).properties
    expect(sku).to.deep.equal({ type: 'string', description: 'The article' })
    expect(quantity).to.deep.equal({
      type: 'number',
      maximum: 9,
      default: 2,
      description: 'From the list',
    })
    expectProblems(() => stock.reserve({ sku: 'a', quantity: 10 }), 'type quantity')
    expect(invoke(stock.reserve, { sku: 'a', by: { name: 'b', admin: true } }).right).to.deep.equal(
      ['a', 2, { name: 'b' }],
    )
  })

  it('takes null anywhere in a direct call, as that compiler does, but not from outside', () => {
    for (const owner of [null, undefined, { tags: null }, { tags: [null] }]) {
      expect(stock.load({ owner, cache: 5 })).to.deep.equal([owner, 5])
      expect(summarise(invoke(stock.load, { owner }).left)).to.deep.equal(['type owner'])
    }
    expectProblems(() => stock.load({ owner: { tags: [1] } }), 'type owner')
  })
})
