import type { SomeFunction } from './callable.js'
import type { IsNever } from './logic.js'
import type { UnlessStuck } from './put-off.js'

/** The members that every function has, and those that stay the wrapper's own. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- only its keys are used
type Own = keyof Function | 'partial' | 'curry' | '~result' | '~wraps'

type StaticKeys<Keys> = string extends Keys ? never : Exclude<Keys, Own>

/** The original's other members, which show through its wrapper. */
export type Statics<F> =
  IsNever<StaticKeys<keyof F>> extends true
    ? unknown
    : StaticKeys<keyof F> extends infer Keys extends keyof F
      ? Pick<F, Keys>
      : unknown

/** Those of a partial. The twin that `util.promisify` finds knows nothing of the fixed values. */
export type KeptStatics<W> =
  IsNever<Exclude<StaticKeys<keyof W>, TwinKey>> extends true
    ? unknown
    : { [Key in keyof W as Exclude<StaticKeys<Key>, TwinKey>]: W[Key] }

/** Node's typings find a function's promised twin under this name, or under a symbol. */
type TwinKey = '__promisify__' | symbol

/**
 * `util.promisify` cannot read a wrapper's parameters, so one that ends in an error-first callback
 * declares its twin, as Node's own functions do. Like `promisify`, it goes by the last overload.
 */
export type Promisifiable<F> =
  IsNever<keyof F & TwinKey> extends false
    ? unknown
    : F extends (...args: infer Params) => unknown
      ? UnlessStuck<
          TakesFunction<Params[number]> extends true ? Twin<Required<Params>> : unknown,
          unknown,
          Params
        >
      : unknown

type TakesFunction<Param> = IsNever<Extract<Param, SomeFunction>> extends true ? false : true

type Twin<Params> = Params extends [
  ...infer Leading,
  (error: infer Failure, ...results: infer Results) => unknown,
]
  ? [Failure] extends [Error | null | undefined]
    ? {
        readonly __promisify__: (
          ...args: Leading
        ) => Promise<Results extends [] ? void : Results[0]>
      }
    : unknown
  : unknown
