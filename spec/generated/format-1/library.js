const echo = (...args) => args
export { echo as grid, echo as range, echo as plot, echo as keep, echo as tuple }
export class Point {
  static origin = 'O'
  constructor(x) { this.x = x }
  shift(by) { return this.x + by }
  reset() { return (this.x = 0) }
}
