import { readdirSync, readFileSync } from 'node:fs'
import { expect } from 'chai'
import { testPublicTypes } from './compilers.js'

describe('the public types, as installed from the tarball', () => {
  testPublicTypes({ 7: 'typescript-7' })

  it('hold no any', () => {
    const files = readdirSync('dist/esm', { recursive: true }).filter((name) =>
      name.endsWith('.d.ts'),
    )
    expect(files).to.include('index.d.ts')
    for (const name of files) {
      const code = readFileSync(`dist/esm/${name}`, 'utf8').replace(/\/\*[^]*?\*\//g, '')
      expect(code, name).not.to.match(/\bany\b/)
    }
  })
})
