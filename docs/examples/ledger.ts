// An ordinary class. The other examples serve and test it through the file that this writes:
//   npx keywise generate ./ledger.ts --methods Ledger --checked --out named/ledger.ts

/** One part of a bill. */
export interface Share {
  /** The account that pays this part */
  account: string
  /** How much it pays */
  amount: number
}

export class Ledger {
  private readonly balances = new Map<string, number>()

  /** Lists the accounts that have been used */
  accounts(): string[] {
    return [...this.balances.keys()]
  }

  /**
   * Gives the balance of an account
   * @param account The name of the account
   */
  balance(account: string): number {
    return this.balances.get(account) ?? 0
  }

  /**
   * Pays one account from several
   * @param to The account that is paid
   * @param shares Who pays how much
   */
  split(to: string, shares: Share[]): string[] {
    return shares.map(({ account, amount }) => this.transfer(account, to, amount))
  }

  /**
   * Moves an amount from one account to another
   * @param from The account that pays
   * @param to The account that is paid
   * @param amount How much is moved
   * @param note What the payment is for
   */
  transfer(from: string, to: string, amount: number, note = 'no note'): string {
    if (from === to) throw new RangeError('An account cannot pay itself')
    this.add(from, -amount)
    this.add(to, amount)
    return `${amount} from ${from} to ${to} (${note})`
  }

  private add(account: string, amount: number): void {
    this.balances.set(account, this.balance(account) + amount)
  }
}
