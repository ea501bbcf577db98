import { gzipSync } from 'node:zlib'
import { expect } from 'chai'
import { bundle } from '../support/bundle.js'

const gzippedBytes = (contents) => gzipSync(bundle(contents)).length

describe('the bundle, minified and gzipped, with dependencies', () => {
  it('is within its ceiling for { kw, brand }', () => {
    expect(gzippedBytes("export { kw, brand } from 'keywise'")).to.be.at.most(19_500)
  })

  it('is within its ceiling for the whole main entry', () => {
    expect(gzippedBytes("export * from 'keywise'")).to.be.at.most(26_000)
  })

  it('leaves out the decorators and reflect-metadata where they are not used', () => {
    expect(bundle("export { kw, brand } from 'keywise'")).not.to.include('getOwnMetadataKeys')
    expect(bundle("export { signature } from 'keywise'")).to.include('getOwnMetadataKeys')
  })
})
