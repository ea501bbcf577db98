/** The parts of an entry's text, such as `'...items'` or `'fill?'`. */
export interface Label {
  readonly prefix: '' | '...' | '**'
  /** Empty for a parameter that has no label. */
  readonly name: string
  readonly isOptional: boolean
}

export function splitLabel(text: string): Label {
  const [, prefix, name, mark] = /^(\.\.\.|\*\*|)([^]*?)(\??)$/.exec(text)!
  return { prefix: prefix as Label['prefix'], name: name!, isOptional: !!mark }
}
