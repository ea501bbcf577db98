const echo = (...args) => args
export { echo as save, echo as range, echo as some, echo as wait, echo as pad }
export class Point {
  static origin = 'O'
  static diagonal(size) { return new this(size) }
  constructor(x) { this.x = x }
  shift(by) { return this.x + by }
  reset() { return (this.x = 0) }
}
const root = { name: 'root', get parent() { return root }, path(glue) { return this.name + glue } }
export const leaf = { name: 'leaf', parent: root, path: root.path }
