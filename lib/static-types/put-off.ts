/**
 * Whether the compiler has put off working out `T`, because it depends on a type parameter of the
 * caller's. Any other type blurs to `unknown`, which swallows the mark beside it. The answer waits
 * for `Gate`, since in these declarations every type is still put off.
 */
export type IsStuck<T, Gate> =
  Once<Gate, [Blurred<T> | 'mark']> extends [infer Left] ? HasMark<Marks<Left>, Gate> : false

/** `T`, or `Fallback` if the compiler has put it off. */
export type UnlessStuck<T, Fallback, Gate> = IsStuck<T, Gate> extends true ? Fallback : T

type Once<Gate, T> = Gate extends unknown ? T : never

type Blurred<T> = [T] extends [unknown] ? unknown : never

type Marks<T> = T extends 'mark' ? T : never

/** Inside arrays, a union is compared even while some of its members are put off. */
type HasMark<Found, Gate> = Once<Gate, 'mark'[]> extends Found[] ? true : false
