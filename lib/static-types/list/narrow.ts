/** The values of a parameter that its run-time type, which accepts `Accepted`, lets through. */
export type Narrow<Declared, Accepted> = unknown extends Declared
  ? Accepted
  : [Declared] extends [Accepted]
    ? Declared
    : [Exclude<Declared, undefined>] extends [Accepted]
      ? Exclude<Declared, undefined>
      : [Accepted] extends [Declared]
        ? Accepted
        : Extract<Declared, Accepted>
