/** A list that is added to without being copied, so that a long run of `partial` calls is linear. */
export interface Chain<T> {
  readonly earlier: Chain<T> | undefined
  readonly added: readonly T[]
  readonly length: number
}

export const append = <T>(
  earlier: Chain<T> | undefined,
  added: readonly T[] = [],
): Chain<T> | undefined =>
  added.length ? { earlier, added, length: (earlier?.length ?? 0) + added.length } : earlier

export function toArray<T>(chain: Chain<T> | undefined): readonly T[] {
  if (!chain?.earlier) return chain?.added ?? []
  const parts: (readonly T[])[] = []
  for (let link: Chain<T> | undefined = chain; link; link = link.earlier) parts.push(link.added)
  return parts.reverse().flat()
}
