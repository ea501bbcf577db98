// A mocha spec that checks argument matching with the chai plugin. No transfer is ever made.
import { expect, use } from 'chai'
import { keywiseChai } from 'keywise/chai'
import { Ledger, wrapLedger } from './ledger.js'

use(keywiseChai)

describe('the arguments of Ledger.transfer', () => {
  const { transfer } = wrapLedger(new Ledger())

  it('mix positions and names, and have a default note', () => {
    expect(transfer)
      .withArgs('cash', { amount: 5, to: 'rent' })
      .to.bindTo({ from: 'cash', to: 'rent', amount: 5, note: 'no note' })
  })

  it('still take the old name of the note', () => {
    expect(transfer)
      .withArgs('cash', 'rent', 5, { memo: 'May' })
      .to.bindTo({ from: 'cash', to: 'rent', amount: 5, note: 'May' })
  })

  it('need an amount that is a number', () => {
    expect(transfer).withArgs('cash', 'rent').to.refuse('missing', 'amount')
    expect(transfer).withArgs('cash', 'rent', { amount: '5' }).to.refuse('type', 'amount')
    expect(transfer).withArgs('cash', 'rent', 5).not.to.refuse()
  })
})
