export interface Line {
  /** What is ordered. */
  item: string
  count?: number
  parts?: Line[]
}
export enum Speed { Slow = 'slow', Fast = 'fast' }
export class Orders {
  constructor(shop: string)
  /**
   * Places an order.
   * @param lines - What to send.
   */
  place(lines: Line[], due: Date, speed?: Speed): unknown[]
  /** Counts the orders. */
  count(): number
  merge(other: Orders, notes: Record<string, [string, number?]>, done: () => void): unknown[]
}
export function total(currency: 'EUR' | 'USD', ...prices: number[]): unknown[]
