import { gzipSync } from 'node:zlib'
import { expect } from 'chai'
import { bundle } from '../support/bundle.js'

const gzippedBytes = (contents) => gzipSync(bundle(contents)).length

describe('the bundle, minified and gzipped, with dependencies', () => {
  it('is at most 15,000 bytes for { kw, brand }', () => {
    expect(gzippedBytes("export { kw, brand } from 'keywise'")).to.be.at.most(15_000)
  })

  it('is at most 20,000 bytes for the whole main entry', () => {
    expect(gzippedBytes("export * from 'keywise'")).to.be.at.most(20_000)
  })
})
