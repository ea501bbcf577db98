import { expect } from 'chai'
import { runModule } from '../support/helpers.js'

/** Runs `body`, and returns the names of the objects given to `watch` that are still alive. */
const survivors = (entry, body) =>
  runModule(
    `import { brand, kw, param, signature } from '${entry}'
    const watched = []
    const kept = []
    const watch = (name, object) => (watched.push([name, new WeakRef(object)]), object)
    ;(() => { ${body} })()
    for (let round = 0; round < 5; round++) {
      await new Promise((resolve) => setTimeout(resolve))
      gc()
    }
    console.log([...new Set(watched.filter(([, ref]) => ref.deref()).map(([name]) => name))].join())`,
    '--expose-gc',
    // The optimiser holds on to what it is compiling, for a time that varies.
    '--no-concurrent-recompilation',
  )

for (const entry of ['keywise', 'keywise/jitless']) {
  describe(`memory in ${entry}`, () => {
    it("keeps no finished call's arguments, in a wrapper or in an error", () => {
      const body = `
        const f = watch('wrapper', kw(() => {}, ['a', param('b?', Number)]))
        kept.push(f)
        for (let call = 0; call < 300; call++) f(watch('names', { a: watch('value', []) }))
        try { f({ b: watch('refused', []) }) } catch (error) { kept.push(error) }`
      expect(survivors(entry, body)).to.equal('wrapper')
    })

    it('lets dropped wrappers, brands and decorated classes go', () => {
      const body = `
        const Size = watch('brand', brand('Size', Number))
        const f = watch('wrapper', kw(watch('function', (size) => size), [Size]))
        for (let call = 0; call < 300; call++) f(Size(call))
        const Class = watch('class', class { run(a) {} })
        signature(Class.prototype, 'run', {})
        kw(new Class(), 'run')({ a: 1 })`
      expect(survivors(entry, body)).to.equal('')
    })
  })
}
