import type { IsNever, Primitive } from './logic.js'

// A direct call converts nothing: the function gets what the caller passed. These types look a few
// levels into a schema's input and output, since a recursive one has no end.

type Container = readonly unknown[] | Record<string, unknown>

/**
 * What a caller may pass for a schema. Where its input is `unknown`, as for `z.coerce.number()`, a
 * call accepts only the kind of value that comes out.
 */
export type Closed<Input, Output, Depth extends 0[] = []> = unknown extends Input
  ? Output
  : HasOpenPart<Input, Depth> extends false
    ? Input
    : Input extends Container
      ? { [Key in keyof Input]: ClosedPart<Input[Key], PartOf<OfKind<Output, Input>, Key>, Depth> }
      : Input

type ClosedPart<Input, Output, Depth extends 0[]> =
  IsNever<Output> extends true ? Input : Closed<Input, Output, [...Depth, 0]>

type HasOpenPart<Input, Depth extends 0[]> = Depth['length'] extends 5
  ? false
  : unknown extends Input
    ? true
    : Input extends Container
      ? HasOpenPart<
          Input extends readonly unknown[] ? Input[number] : Input[keyof Input],
          [...Depth, 0]
        >
      : false

/** What the function then has: the output if the schema only refines a value, or else the input. */
export type Unconverted<Input, Output, Passed = Closed<Input, Output>> = [Output] extends [Passed]
  ? true extends Converts<Passed, Output, []>
    ? Passed
    : Output
  : Passed

/** Whether some input, or a part of one, is of a kind that never comes out. */
type Converts<Input, Output, Depth extends 0[]> = Depth['length'] extends 5
  ? false
  : [Input] extends [Output]
    ? false
    : Input extends unknown
      ? IsNever<OfKind<Output, Input>> extends true
        ? true
        : Input extends readonly unknown[]
          ? Converts<Input[number], PartOf<OfKind<Output, Input>, number>, [...Depth, 0]>
          : Input extends Container
            ? ConvertsAt<keyof Input, Input, OfKind<Output, Input>, [...Depth, 0]>
            : false
      : never

type ConvertsAt<Key extends keyof Input, Input, Output, Depth extends 0[]> = Key extends unknown
  ? Converts<Input[Key], PartOf<Output, Key>, Depth>
  : never

type PartOf<Output, Key> = Output extends unknown ? Output[Key & keyof Output] : never

/** The members of `Output` that are of the same kind as `Like`. */
type OfKind<Output, Like> = Like extends string
  ? Extract<Output, string>
  : Like extends number
    ? Extract<Output, number>
    : Like extends boolean
      ? Extract<Output, boolean>
      : Like extends Primitive
        ? Extract<Output, Like>
        : Like extends readonly unknown[]
          ? Extract<Output, readonly unknown[]>
          : Exclude<Output, Primitive | readonly unknown[]>
