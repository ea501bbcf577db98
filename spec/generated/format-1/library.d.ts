export function grid(columns: number, layout?: { gap?: number }): unknown[]
export function range(max: number): unknown[]
export function range(min: number, max: number): unknown[]
export function plot({ x }: { x: number }, scale: number, ...tags: string[]): unknown[]
export function keep<T>(value: T): T[]
export function tuple<A extends unknown[]>(...values: A): A
export function absent(value: unknown): void
export class Point {
  static origin: string
  x: number
  constructor(x: number)
  shift(by: number): number
  reset(): number
}
