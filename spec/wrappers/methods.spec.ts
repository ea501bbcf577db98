import { expect } from 'chai'
import { kw } from 'keywise'
import { expectProblems } from '../support/helpers.js'

describe('kw.methods, with undefined for a list', () => {
  const object = { pow: Math.pow, native: Math.max, half: (n) => n / 2, absent: undefined }

  it('reads the names on first use, so one unreadable method spoils no other', () => {
    const api = kw.methods(object, { pow: ['x', 'y'], native: undefined, half: undefined })
    expect(Object.keys(api)).to.deep.equal(['pow', 'native', 'half'])
    expect([api.pow({ y: 3, x: 2 }), api.half({ n: 4 })]).to.deep.equal([8, 2])
    expectProblems(() => api.native, 'declaration')
  })

  it('refuses a member that holds undefined on first use only', () => {
    const api = kw.methods(object, { absent: ['path'], optional: undefined })
    expectProblems(() => api.absent, 'declaration absent')
    expectProblems(() => api.optional, 'declaration optional')
  })

  it('does the same for an export that a module lacks', async () => {
    const api = kw.methods(await import('node:path'), { dirname: ['path'], lacking: ['path'] })
    expect(api.dirname({ path: '/a/b' })).to.equal('/a')
    expectProblems(() => api.lacking, 'declaration lacking')
  })

  it('tells an option that is undefined from a method of that name', () => {
    expect(kw.methods(object, { unknown: undefined }).half({ n: 4 })).to.equal(2)
    const api = kw.methods({ ...object, check: (n) => n }, { check: undefined })
    expect(Object.keys(api)).to.deep.equal(['check'])
  })
})
