// A mocha spec that checks argument matching with the chai plugin. No transfer is ever made.
import { expect, use } from 'chai'
import { kw, param } from 'keywise'
import { keywiseChai } from 'keywise/chai'
import { Ledger } from './ledger.js'
import { kwLedger } from './named/ledger.js'

use(keywiseChai)

describe('the arguments of Ledger.transfer', () => {
  const transfer = kw(new Ledger(), 'transfer', [
    param('from', String),
    param('to', String),
    param('amount', Number),
    param('note', String, { default: 'no note', aliases: ['memo'] }),
  ])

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

describe('the arguments of the generated Ledger.split', () => {
  const { split } = kwLedger(new Ledger())

  it('are held to the types that the class declares', () => {
    const shares = [{ account: 'cash', amount: 5 }]
    expect(split).withArgs({ shares, to: 'rent' }).to.bindTo({ to: 'rent', shares })
    expect(split)
      .withArgs({ to: 'rent', shares: [{ account: 'cash' }] })
      .to.refuse('type', 'shares')
  })
})
