import { expect } from 'chai'
import { runModule } from '../../support/helpers.js'

/** Decorates a method as compiled code does, and notes something for the application too. */
const decorate = (name) => `
  class ${name} { run(a) { return a } }
  Reflect.decorate(
    [signature(['count']), Reflect.metadata('design:paramtypes', [Number]), Reflect.metadata('own', 1)],
    ${name}.prototype, 'run', Object.getOwnPropertyDescriptor(${name}.prototype, 'run'),
  )`
const LOAD = "const { kw, signature, signatureOf } = await import('keywise')"

describe('beside another metadata polyfill', () => {
  for (const polyfill of ['@abraham/reflection', 'reflect-metadata']) {
    it(`works after ${polyfill}, and leaves it as it was`, () => {
      const output = runModule(`
        await import('${polyfill}')
        const early = {}
        Reflect.defineMetadata('own', 'kept', early)
        const before = Object.getOwnPropertyNames(Reflect).map((name) => Reflect[name])
        ${LOAD}
        ${decorate('Job')}
        console.log(
          kw((a) => a)({ a: 'plain' }),
          String(signatureOf(new Job(), 'run')),
          Reflect.getMetadata('own', early),
          Reflect.getMetadata('own', Job.prototype, 'run'),
          Object.getOwnPropertyNames(Reflect).every((name, at) => Reflect[name] === before[at]),
        )`)
      expect(output).to.equal('plain run(count: Number) kept 1 true')
    })

    it(`keeps its records when ${polyfill} loads later, in both copies`, () => {
      const output = runModule(`
        ${LOAD}
        ${decorate('Early')}
        await import('${polyfill}')
        ${decorate('Late')}
        const other = await import('./dist/cjs/index.js')
        for (const describe of [signatureOf, other.signatureOf]) {
          console.log(String(describe(new Early(), 'run')), String(describe(Late.prototype.run)))
        }`)
      expect(output.split(/\s(?=run)/)).to.deep.equal(Array(4).fill('run(count: Number)'))
    })
  }
})
