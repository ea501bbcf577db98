declare global {
  interface SymbolConstructor {
    /**
     * The key of the member that `keywise sync` adds to a decorated class. It exists only in types.
     * It is global so that every copy of keywise's typings, ESM or CommonJS, means the same key.
     */
    readonly keywise: unique symbol
  }
}

/**
 * The type of the member that `keywise sync` writes, which mirrors the lists of a class's decorators.
 * `Own` has a key for each method, `'static name'` for a static one, and `constructor`.
 *
 * @example
 * class Orders {
 *   \@signature(['orderId', 'reason?'])
 *   cancel(orderId: string, reason?: string) {}
 *
 *   declare readonly [Symbol.keywise]?: Lists<typeof Orders, { cancel: ['orderId', 'reason?'] }>
 * }
 */
export interface Lists<Class, Own, Parent = undefined> {
  /** Through `object`, any lists fit any others, so a subclass can declare the member again. */
  readonly '~lists'?: Mirror<Class, Own, Parent> | object
}

export interface Mirror<Class = unknown, Own = unknown, Parent = unknown> {
  class: Class
  own: Own
  parent: Parent
}

/** What the member of an instance holds, or `never` if it has none. */
export type MirrorOf<Instance> = typeof Symbol.keywise extends keyof Instance
  ? Extract<Held<Instance[typeof Symbol.keywise]>, Mirror>
  : never

/** Something untyped seems to have every member. */
type Held<Member> = unknown extends Member
  ? never
  : Member extends unknown
    ? Member['~lists' & keyof Member]
    : never

export type PrototypeOf<Class> = 'prototype' extends keyof Class ? Class['prototype'] : unknown
