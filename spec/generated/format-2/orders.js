export const Speed = { Slow: 'slow', Fast: 'fast' }
export class Orders {
  place(...args) { return args }
  count() { return 0 }
  merge(...args) { return args }
}
export const total = (...args) => args
