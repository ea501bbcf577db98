import { gzipSync } from 'node:zlib'
import { expect } from 'chai'
import { bundle } from '../support/bundle.js'

const gzippedBytes = (contents) => gzipSync(bundle(contents)).length

// The ceilings of 15,000 and 20,000 bytes are not met. These figures stop the gap
// from growing. Lower them with each saving.
describe('the bundle, minified and gzipped, with dependencies', () => {
  it('grows no larger for { kw, brand }', () => {
    expect(gzippedBytes("export { kw, brand } from 'keywise'")).to.be.at.most(18_500)
  })

  it('grows no larger for the whole main entry', () => {
    expect(gzippedBytes("export * from 'keywise'")).to.be.at.most(24_900)
  })

  it('leaves out the decorators and reflect-metadata where they are not used', () => {
    expect(bundle("export { kw, brand } from 'keywise'")).not.to.include('getOwnMetadataKeys')
    expect(bundle("export { signature } from 'keywise'")).to.include('getOwnMetadataKeys')
  })
})
