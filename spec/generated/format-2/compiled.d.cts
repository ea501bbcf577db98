declare function minus(a: number, b: number): number
declare namespace minus { function twice(a: number): number }
export default minus
export function plus(a: number, b: number): number
