import { testPublicTypes } from './compilers.js'

describe('the public types, under the earlier compilers', () => {
  testPublicTypes({ 5.9: 'typescript-5', 6: 'typescript' })
})
