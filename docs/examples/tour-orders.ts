// A decorated class. `keywise sync` has written its lists of names, and its last member.
import * as t from 'io-ts'
import { brand, param, signature } from 'keywise'

export const Days = brand('Days', t.number)
export const Cents = brand('Cents', t.number)

@signature(['shop', 'region?'])
export class Orders {
  constructor(
    readonly shop: string,
    readonly region?: string,
  ) {}

  @signature(['orderId', 'reason?', 'refund?'])
  cancel(orderId: string, reason?: string, refund = true): string {
    return `${this.shop} cancels ${orderId} (${reason ?? 'no reason'}), refund: ${refund}`
  }

  @signature(['orderId', param('days', Days), param('fee', Cents)])
  hold(orderId: string, days: number, fee: number): string {
    return `${this.shop} holds ${orderId} for ${days} days, at ${fee} cents`
  }

  declare readonly [Symbol.keywise]?: import('keywise').Lists<
    typeof Orders,
    {
      constructor: ['shop', 'region?']
      cancel: ['orderId', 'reason?', 'refund?']
      hold: ['orderId', ['days', typeof Days], ['fee', typeof Cents]]
    }
  >
}
