import { expect } from 'chai'
import { bundle } from '../support/bundle.js'
import { runModule } from '../support/helpers.js'

const FORBID = '--disallow-code-generation-from-strings'

/** Counts the attempts to generate code, for `calls` calls to each of three wrappers. */
const attempts = (entry, calls, ...flags) =>
  Number(
    runModule(
      `let attempts = 0
      globalThis.Function = new Proxy(Function, { construct: (F, args) => (attempts++, new F(...args)) })
      const { kw } = await import('${entry}')
      for (let wrappers = 0; wrappers < 3; wrappers++) {
        const f = kw((a, b) => a - b)
        for (let call = 0; call < ${calls}; call++) if (f({ b: 1, a: 3 }) !== 2) throw new Error('wrong')
      }
      console.log(attempts)`,
      ...flags,
    ),
  )

describe('code generation', () => {
  it('waits until a wrapper is hot', () => {
    expect(attempts('keywise', 1)).to.equal(0)
    expect(attempts('keywise', 1000)).to.be.within(3, 4)
  })

  it('is tried once where it is forbidden', () => {
    expect(attempts('keywise', 1000, FORBID)).to.equal(1)
  })

  it('is never tried by keywise/jitless, whose module graph has no means to', () => {
    expect(attempts('keywise/jitless', 1000)).to.equal(0)
    const pattern = /(?<![\w.])(Function|eval)\s*\(/
    expect(bundle("export * from 'keywise/jitless'", { treeShaking: false })).not.to.match(pattern)
    expect(bundle("export * from 'keywise'")).to.match(pattern)
  })
})
