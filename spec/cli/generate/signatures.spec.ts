import { expect } from 'chai'
import { refusal } from '../../support/helpers.js'
import { config, generateProject } from './project.js'

const LIBRARY = `import { kw, param, signature } from 'keywise'
import { Secret, type Boxed } from './hidden.js'

export const VERSION = 3
export enum Unit { Metre, Foot }
export type Pair<T> = [T, T]
export const now = () => 0
export default function greet(name: string, mark = '!') { return name + mark }

interface Layout { gap?: number; next?: Layout }
export const grid = (columns: number, layout?: Layout) => ({ columns, layout })
export const first = <T, const K extends keyof T>(items: T[], key: K) => items[0]![key]
export const fold = <T, R>(items: T[], step: (sum: R, item: T) => R, start: R) => items.reduce(step, start)
export const keep = (key: string, value?: unknown) => [key, value]
export const tuple = <A extends unknown[]>(...values: A) => values
export const join = (glue: string, ...parts: string[]) => parts.join(glue)
export const move = (...args: [x: number, y?: number]) => args
export const plot = ({ x }: { x: number }, scale: number) => x * scale
export const pad = (fill = ' ', text: string) => fill + text
export const alike = (a: string | number, b: typeof a) => a === b
export const count = (a?: number, b?: number, ...more: unknown[]) => [a, b, ...more]
export const reveal = (secret: Secret, times: number) => secret.text.repeat(times)
export class Link<T> { declare value: T; declare link: Link<string> }
export const valueOf = <T>(link: Link<T>) => link.value
export const makeSecret = (text: string) => new Secret(text)
export const box = <T>(value: T, depth: number): Boxed<T> => ({ value, depth })
export function scaled(this: { factor: number }, by: number) { return this.factor * by }
export function isText(value: unknown, strict?: boolean): value is string { return typeof value === 'string' && !strict }
export function ensure(value: unknown, message: string): asserts value { if (!value) throw new Error(message) }

export function range(max: number): number[]
export function range(min: number, max: number): string
export function range(...args: number[]): unknown { return args }

export function read(path: string, done: (size: number) => void): unknown[]
export function read(path: string, options: { text: true } | undefined, done: (text: string) => void): unknown[]
export function read(...args: unknown[]) { return args }

export function spawn(command: string, options?: { cwd?: string }): unknown[]
export function spawn(command: string, args?: string[], options?: { cwd?: string }): unknown[]
export function spawn(...args: unknown[]) { return args }

export class Point<T = number> {
  static origin = 'O'
  static #made = 0
  static made() { return this.#made }
  constructor(readonly x: T, readonly y: T) {}
  shift(dx: number, dy = 0): this { void [dx, dy]; return this }
  map<U>(step: (value: T) => U, label?: string) { return [step(this.x), label] as const }
  clear() { return this.x }
  private hide(a: number) { return a }
  get later() { return (a: number) => this.hide(a) }
}
export namespace Point { export interface Like { x: number } }
export class Points<U> extends Point<U[]> {}

export abstract class Shape { constructor(readonly sides: number) {} }
export class Single { private constructor(readonly id: number) {} }
export let handler = (event: string) => event
export const listed = kw(Math.pow, ['base', 'exponent'])
export const lone = ({ x }: { x: number }) => x
export class Account {
  @signature([param('sum')]) pay(amount: number) { return amount }
  close(reason: string) { return reason }
}`

const HIDDEN = `export class Secret { #brand = 0; constructor(readonly text: string) { void this.#brand } }
export interface Boxed<T> { value: T; depth: number }`

const USE = `import * as direct from './library.js'
import greet, * as named from './named.js'
import { Point, type Pair, Unit } from './named.js'
import { is, same } from './same.js'

export function check(value: string | number, list: number[]) {
  same(greet({ name: 'a' }))('' as string)
  same(named.first({ items: [{ a: 1 }], key: 'a' }))(direct.first([{ a: 1 }], 'a'))
  same(named.fold({ items: list, step: (sum, item) => sum + item, start: 0 }))(0 as number)
  same(named.fold(list, (sum, item) => sum + item, 0))(0 as number)
  same(named.fold(list, (sum) => sum, { a: 1 }, {}))({ a: 1 })
  same(named.tuple({ values: [1, 'a'] }))(direct.tuple(1, 'a'))
  same(named.tuple(1, 'a'))(direct.tuple(1, 'a'))
  same(named.tuple({ a: 1 }, 2))(direct.tuple({ a: 1 }, 2))
  same(named.box({ value: 'a', depth: 1 }))(direct.box('a', 1))
  same(named.makeSecret({ text: 'a' }))(direct.makeSecret('a'))
  is<number>()(named.valueOf(new direct.Link<number>()))
  same(named.range({ max: 1 }))(direct.range(1))
  same(named.range(1, { max: 2 }))(direct.range(1, 2))
  named.read({ path: 'a', done: (size) => is<number>()(size) })
  named.read('a', { options: { text: true }, done: (text) => is<string>()(text) })
  named.grid(1, { gap: 1, next: { gap: 2 } })
  named.grid({ columns: 1, layout: undefined })
  named.join({ glue: '', parts: ['a'] as const })
  named.move({ x: 1 })
  named.plot({ x: 1 }, { scale: 2 })
  named.pad({ text: 'a' })
  named.alike({ a: 1, b: 'b' })
  named.scaled.call({ factor: 2 }, { by: 3 })
  if (named.isText(value)) is<string>()(value)
  else is<number>()(value)
  const maybe = list[0] ? 'a' : undefined
  named.ensure(maybe, { message: 'none' })
  is<string>()(maybe)

  const point: Point<string> = Point({ x: 'a', y: 'b' })
  const like: Point.Like = new Point(1, { y: 2 })
  const pair: Pair<Unit> = [Unit.Foot, Unit.Metre]
  same(Point.origin)(direct.Point.origin)
  same(named.kwPoint(point).shift({ dx: 1 }))(point.shift(1))
  same(named.kwPoint(point).map({ step: (text) => text.length }))(point.map((text) => text.length))
  const points = new named.Points({ x: ['a'], y: [] })
  same(named.kwPoints(points).map({ step: (texts) => texts.length }))(points.map((texts) => texts.length))

  // @ts-expect-error a name is missing
  named.first({ items: [{ a: 1 }] })
  // @ts-expect-error the key is not one of the item's
  named.first({ items: [{ a: 1 }], key: 'b' })
  // @ts-expect-error it is given twice
  named.grid(1, { columns: 1 })
  // @ts-expect-error the options have no such key
  named.grid(1, { gp: 1 })
  // @ts-expect-error data in last place would be read as the names
  named.keep('a', { b: 1 })
  // @ts-expect-error it would be read as no names, and dropped
  named.keep('a', {})
  // @ts-expect-error so would this start
  named.fold(list, (sum) => sum, {})
  // @ts-expect-error and this value
  named.tuple({})
  // @ts-expect-error and this one is no names object
  named.tuple(1, { a: 1 })
  // @ts-expect-error a look-alike is no Secret
  named.reveal({ secret: { text: 'a' }, times: 1 })
  // @ts-expect-error it needs its this
  named.scaled({ by: 3 })
  // @ts-expect-error it is private
  named.kwPoint(point).hide
  return [like, pair]
}

export class Corner extends Point { constructor() { super({ y: 2, x: 1 }) } }`

describe('the signatures that generate writes', () => {
  let project, report, named, direct

  before(async () => {
    project = generateProject({
      'tsconfig.json': config({
        experimentalDecorators: true,
        skipLibCheck: true,
        noUnusedParameters: true,
      }),
      'library.ts': LIBRARY,
      'hidden.ts': HIDDEN,
      'use.ts': USE,
    })
    const methods = ['--methods', 'Point,Points', '--methods', 'Account']
    report = project.generate('./library.ts', '--out', 'named.ts', ...methods)
    project.compile()
    named = await project.load('out/named.js')
    direct = await project.load('out/library.js')
  })

  it('have the types of the direct call, and refuse mistakes', () => project.build())

  it('import the module and keywise/generated, and nothing else', () => {
    const specifiers = project.read('named.ts').match(/(?<=from '|import\(')[^']+/g)
    expect([...new Set(specifiers)]).to.have.members(['keywise/generated', './library.js'])
  })

  it('bind names, positions and both', () => {
    expect(named.default({ name: 'a' })).to.equal('a!')
    expect(named.join('-', { parts: ['a', 'b'] })).to.equal('a-b')
    expect(named.move({ y: 2, x: 1 })).to.deep.equal([1, 2])
    expect(named.plot({ x: 2 }, { scale: 3 })).to.equal(6)
    expect(named.pad({ text: 'a' })).to.equal(' a')
    expect(named.scaled.call({ factor: 2 }, { by: 3 })).to.equal(6)
  })

  it('take a last options object as it is, and last data only by name or before {}', () => {
    const layout = { gap: 1 }
    expect(named.grid(2, layout).layout).to.equal(layout)
    expect(named.grid(2, { layout }).layout).to.equal(layout)
    expect(named.keep('a', layout, {})).to.deep.equal(['a', layout])
    expect(refusal(() => named.keep('a', layout)).problems[0]).to.include({ code: 'unknown' })
  })

  it('pass a call with no names on as it is', () => {
    expect(named.count(1, undefined, undefined)).to.deep.equal([1, undefined, undefined])
    expect(named.range(1, 2, 3)).to.deep.equal([1, 2, 3])
    expect(refusal(() => named.join()).problems[0]).to.include({ code: 'missing' })
  })

  it('pick the overload by the names and the number of positions', () => {
    const done = () => {}
    expect(named.range({ max: 2 })).to.deep.equal([2])
    expect(named.range({ max: 2, min: 1 })).to.deep.equal([1, 2])
    expect(named.range(1, { max: 2 })).to.deep.equal([1, 2])
    expect(named.range({ min: undefined, max: 2 })).to.deep.equal([2])
    expect(named.read({ done, path: 'a' })).to.deep.equal(['a', done])
    expect(named.read({ done, path: 'a', options: undefined })).to.deep.equal([
      'a',
      undefined,
      done,
    ])
    expect(named.spawn('ls', { args: ['-l'] })).to.deep.equal(['ls', ['-l']])
    expect(named.spawn('ls', { cwd: '/' })).to.deep.equal(['ls', { cwd: '/' }])
    expect(named.spawn('ls', {})).to.deep.equal(['ls', {}])
  })

  it('refuse a call that two overloads place differently, and the report says so', () => {
    const { problems } = refusal(() => named.spawn({ command: 'ls', options: {} }))
    expect(problems[0].code).to.equal('ambiguous')
    expect(report.match(/.*is ambiguous/g)).to.deep.equal([
      'spawn: a call such as spawn({ command, options }) is ambiguous',
    ])
  })

  it('make a class that works with or without new, and keeps its statics', async () => {
    const { Corner } = await project.load('out/use.js')
    for (const point of [
      named.Point({ x: 1, y: 2 }),
      new named.Point(1, 2),
      named.Point(1, 2),
      new Corner(),
    ]) {
      expect(point)
        .to.be.instanceOf(direct.Point)
        .and.instanceOf(named.Point)
        .and.include({ x: 1, y: 2 })
    }
    expect(new Corner()).to.be.instanceOf(Corner)
    expect([named.Point.origin, named.Point.made()]).to.deep.equal(['O', 0])
  })

  it('bind the public methods of an object', () => {
    const point = new direct.Point(1, 2)
    const { shift, clear, ...others } = named.kwPoint(point)
    expect([shift({ dx: 1 }), clear()]).to.deep.equal([point, 1])
    expect(others).to.have.all.keys('map')
  })

  it('export the rest unchanged, and name what could not be wrapped', () => {
    expect(named).to.include.all.keys(Object.keys(direct))
    for (const name of ['VERSION', 'Unit', 'now', 'Shape', 'Single', 'handler', 'listed', 'lone']) {
      expect(named[name], name).to.equal(direct[name])
    }
    expect(report.match(/.*left unwrapped:.*/g)).to.deep.equal([
      'Shape: left unwrapped: it is an abstract class.',
      'Single: left unwrapped: its constructor is not public.',
      'handler: left unwrapped: it can be reassigned.',
      'listed: left unwrapped: it is a wrapper already.',
      'lone: left unwrapped: none of its parameters can be named.',
      'Account.pay: left unwrapped: its decorators record a list, which kw() reads.',
    ])
    expect(named.kwAccount(new direct.Account()).pay(5)).to.equal(5)
  })
})
