import type { Empty, Inferring } from './logic.js'
import type { Type } from './type-kinds.js'

/**
 * The last argument of `param()`.
 *
 * @example
 * const renamed: ParamOptions = { aliases: ['colour'], default: 'black' }
 */
export interface ParamOptions {
  readonly optional?: boolean
  /** The value for a call that omits it. Implies `optional`. */
  readonly default?: unknown
  /** Called for each call that omits it. Implies `optional`. */
  readonly factory?: () => unknown
  /** Other accepted labels, for renames. */
  readonly aliases?: readonly string[]
  /** A last plain object that falls here is its value, unless a key names an open parameter. */
  readonly takesObject?: boolean
  /** What the parameter is for, as `toolOf` shows it to a model. */
  readonly description?: string
}

/**
 * What `param()` returns: a list entry that is also a legacy parameter decorator.
 *
 * @example
 * const width: Param<'width', NumberConstructor> = param('width', Number)
 */
export interface Param<Label extends string = '', T = undefined, Settings = Empty> {
  (target: object, key: string | symbol | undefined, index: number): void
  /** Exists only in types. */
  readonly '~param': { readonly label: Label; readonly type: T; readonly settings: Settings }
}

type Exact<Settings> = Inferring<Settings, ParamOptions>

/**
 * The type of `param`.
 *
 * @example
 * const entry: ParamFactory = param
 */
export interface ParamFactory {
  (): Param
  <Label extends string>(label: Label): Param<Label>
  <T extends Type>(type: T): Param<'', T>
  <const Settings extends ParamOptions>(options: Exact<Settings>): Param<'', undefined, Settings>
  <Label extends string, T extends Type>(label: Label, type: T): Param<Label, T>
  <T extends Type, const Settings extends ParamOptions>(
    type: T,
    options: Exact<Settings>,
  ): Param<'', T, Settings>
  <Label extends string, const Settings extends ParamOptions>(
    label: Label,
    options: Exact<Settings>,
  ): Param<Label, undefined, Settings>
  <Label extends string, T extends Type | undefined, const Settings extends ParamOptions>(
    label: Label,
    type: T,
    options: Exact<Settings>,
  ): Param<Label, T, Settings>
}
