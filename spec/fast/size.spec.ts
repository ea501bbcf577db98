import { gzipSync } from 'node:zlib'
import { expect } from 'chai'
import { bundle } from '../support/bundle.js'

const gzippedBytes = (contents) => gzipSync(bundle(contents)).length

// The targets of 10,000 and 15,000 bytes are not met: see docs/performance.md. These ceilings stop
// the gap from growing. Lower them with each saving, and never raise them.
describe('the bundle, minified and gzipped, with dependencies', () => {
  it('grows no larger for { kw, brand }', () => {
    expect(gzippedBytes("export { kw, brand } from 'keywise'")).to.be.at.most(13_500)
  })

  it('grows no larger for the whole main entry', () => {
    expect(gzippedBytes("export * from 'keywise'")).to.be.at.most(18_200)
  })
})
