/**
 * Saves data.
 * @param file - The path.
 */
export function save(file: string, data?: unknown): unknown[]
export function range(max: number): 'one'
export function range(min: number, max: number): 'two'
export function some(item: string): unknown[]
export function some(...item: string[]): unknown[]
export function wait(...args: [...keys: string[], timeout: number]): unknown[]
export function pad(length?: number): unknown[]
export function absent(value: unknown): void
export class Point {
  static origin: string
  static diagonal(size: number): Point
  x: number
  constructor(x: number)
  shift(by: number): number
  reset(): number
}
interface Tree {
  parent: Tree
  path(glue: string): string
}
export const leaf: Tree
export {}
