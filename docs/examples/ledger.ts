// An ordinary class, and the wrappers that the other examples serve and test.
import * as t from 'io-ts'
import { kw, param } from 'keywise'

export class Ledger {
  private readonly balances = new Map<string, number>()

  balance(account: string): number {
    return this.balances.get(account) ?? 0
  }

  transfer(from: string, to: string, amount: number, note: string): string {
    if (from === to) throw new RangeError('An account cannot pay itself')
    this.balances.set(from, this.balance(from) - amount)
    this.balances.set(to, this.balance(to) + amount)
    return `${amount} from ${from} to ${to} (${note})`
  }
}

export const wrapLedger = (ledger: Ledger) =>
  kw.methods(ledger, {
    balance: [param('account', t.string)],
    transfer: [
      param('from', t.string, { description: 'The account that pays' }),
      param('to', t.string, { description: 'The account that is paid' }),
      param('amount', t.number),
      param('note', t.string, { default: 'no note', aliases: ['memo'] }),
    ],
  })
