import { type Draft, mapInner, type Node, without } from './node.js'

/** The schemas that `$ref` points to. They all stand at the root of the tool's schema. */
export class Definitions {
  private readonly nodes = new Map<string, Node>()
  private readonly refs = new Map<object, string>()
  private readonly keyword: string

  constructor(readonly draft: Draft) {
    this.keyword = draft === 'draft-07' ? 'definitions' : '$defs'
  }

  /** Reserves a place under a name like `wish`. Returns the `$ref` to it, and what fills it. */
  private reserve(wish: string): [ref: string, define: (node: Node) => void] {
    // Such a name needs no escaping in a `$ref`, and is no property that every object has.
    const stem = wish.replace(/[^a-z\d]/gi, '').replace(/^./, (first) => first.toUpperCase())
    let name = stem || 'Schema'
    for (let count = 2; this.nodes.has(name); count++) name = `${stem || 'Schema'}${count}`
    this.nodes.set(name, {})
    return [`#/${this.keyword}/${name}`, (node) => void this.nodes.set(name, node)]
  }

  /** A `$ref` to the schema of `type`, which `convert` makes the first time. It may refer to itself. */
  refer(type: object, wish: string, convert: () => Node): Node {
    if (!this.refs.has(type)) {
      const [ref, define] = this.reserve(wish)
      this.refs.set(type, ref)
      define(convert())
    }
    return { $ref: this.refs.get(type)! }
  }

  /** Makes a whole document fit inside another: its definitions move here, and its `$ref`s follow. */
  embed(document: Node, wish: string): Node {
    const moved = new Map<string, string>()
    const own = ['$defs', 'definitions'].flatMap((keyword) =>
      Object.entries((document[keyword] ?? {}) as Record<string, Node>).map(([name, node]) => {
        const [ref, define] = this.reserve(name)
        moved.set(`${keyword}/${name}`, ref)
        return { node, define }
      }),
    )
    let root: ReturnType<Definitions['reserve']> | undefined
    const follow = (ref: string): string => {
      const [, keyword, name = '', ...inside] = ref.split('/')
      const target = moved.get(`${keyword}/${unescapeStep(name)}`)
      if (target) return [target, ...inside].join('/')
      return ref.startsWith('#') ? (root ??= this.reserve(wish))[0] + ref.slice(1) : ref
    }
    const rebase = (node: Node): Node => ({
      ...without(mapInner(node, rebase), '$id', '$schema'),
      ...(node.$ref && { $ref: follow(node.$ref) }),
    })
    for (const { node, define } of own) define(rebase(node))
    const embedded = rebase(without(document, '$defs', 'definitions'))
    root?.[1](embedded)
    return embedded
  }

  /** What to spread into the root. */
  toKeyword(): Node {
    return this.nodes.size ? { [this.keyword]: Object.fromEntries(this.nodes) } : {}
  }
}

function unescapeStep(step: string): string {
  const text = step.replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
  return text.replaceAll('~1', '/').replaceAll('~0', '~')
}

/** The schema that `node` stands for in `root`, past any `$ref`. */
export function resolve(root: Node, node: Node): Node {
  const steps = node.$ref?.startsWith('#/') && node.$ref.split('/').slice(1)
  if (!steps) return node
  const target = steps.reduce((part, step) => (part[unescapeStep(step)] ?? {}) as Node, root)
  return resolve(root, target)
}
