import { readFileSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { kw } from 'keywise'
import ts from 'typescript'
import { spell } from '../../support/helpers.js'

for (const mode of ['legacy', 'standard']) {
  describe(`@signature in ${mode} mode`, () => {
    let Mailer, Overriding, Redeclaring, Replaced

    before(async () => {
      const compilerOptions = {
        target: 'es2022',
        module: 'esnext',
        experimentalDecorators: mode === 'legacy',
      }
      const source = readFileSync('spec/fixtures/decorated.ts', 'utf8')
      const file = `.build/decorated-${mode}.js`
      writeFileSync(file, ts.transpileModule(source, { compilerOptions }).outputText)
      ;({ Mailer, Overriding, Redeclaring, Replaced } = await import(pathToFileURL(file).href))
    })

    it('records a class, a method and a static method apart', () => {
      expect({ ...kw(Mailer)({ host: 'h' }) }).to.deep.equal({ a: 'h', b: 25 })
      expect(kw(new Mailer(), 'bare')({ to: 'a' })).to.deep.equal(['a', 3])
      expect(kw(new Mailer(), 'listed')({ subject: 's', to: 'a' })).to.deep.equal(['a', 's'])
      expect(kw(Mailer, 'listed')({ address: 'a' })).to.deep.equal(['a'])
    })

    it('leaves ordinary calls alone', () => {
      expect(new Mailer().listed({ to: 1 })).to.deep.equal([{ to: 1 }, undefined])
      expect(new Mailer('h').b).to.equal(undefined)
    })

    it('records options, which those of kw override', () => {
      expect(kw(new Mailer(), 'listed')({ to: 'a', other: 1 })[0]).to.equal('a')
      const strict = kw(new Mailer(), 'listed', { unknown: 'error' })
      expect(() => strict({ to: 'a', other: 1 })).to.throw('"other"')
    })

    it('survives a decorator that replaces the method, above or below', () => {
      const mailer = new Mailer()
      for (const key of ['replacedAbove', 'replacedBelow']) {
        for (const wrapper of [kw(mailer, key), kw(Mailer.prototype[key])]) {
          expect(wrapper({ subject: 's', to: 'a' })).to.deep.equal(['logged', 'a', 's'])
        }
      }
    })

    it('survives a decorator that replaces the class', () => {
      expect(kw(Replaced)({ name: 'n' }).a).to.equal('n')
    })

    it('is inherited by an undecorated override and a subclass with no constructor', () => {
      expect(kw(new Overriding(), 'listed')({ subject: 's', to: 'a' })).to.deep.equal([
        'override',
        'a',
        's',
      ])
      expect(spell(Overriding)).to.deep.equal(['host', 'port?'])
      expect(spell(Overriding, 'listed')).to.deep.equal(['address'])
    })

    it("gives way to a subclass's own constructor or record, and is not changed by them", () => {
      expect(spell(Redeclaring)).to.deep.equal(['url'])
      expect(spell(new Redeclaring(), 'listed')).to.deep.equal(['recipient'])
      expect(spell(new Mailer(), 'listed')).to.deep.equal(['to', 'subject?'])
    })
  })
}
