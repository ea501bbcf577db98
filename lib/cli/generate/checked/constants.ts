import { freeName, literal } from '../syntax.js'
import { basic, IO_TS } from './combinators.js'

/** A codec that the file declares once, and then refers to. */
export interface Constant {
  readonly name: string
  /** The name of its type. */
  readonly title: string
}

interface Defined extends Constant {
  readonly text: string
  readonly uses: readonly string[]
}

const namesIn = (code: string): string[] => code.match(/\$[\p{ID_Continue}$]*/gu) ?? []

const withoutStrings = (code: string): string => code.replace(/'(?:[^'\\]|\\.)*'/g, '')

/** The named codecs of one file. */
export class CodecConstants {
  private readonly names = new Set([IO_TS])
  /** In the order in which they were finished, so each comes after its parts, but for cycles. */
  private readonly defined = new Map<string, Defined>()

  constructor(private readonly isTaken: (name: string) => boolean) {}

  /** Finds a name like `$Order` for a codec whose text is yet to come. */
  reserve(title: string): Constant {
    const words = title.match(/[\p{L}\d]+/gu) ?? []
    const stem = words.map((word, at) => (at ? word[0]!.toUpperCase() + word.slice(1) : word))
    const wanted = `$${stem.join('').slice(0, 40) || 'Type'}`
    const name = freeName(wanted, (each) => this.names.has(each) || this.isTaken(each))
    this.names.add(name)
    return { name, title }
  }

  define(constant: Constant, text: string): void {
    this.defined.set(constant.name, { ...constant, text, uses: namesIn(withoutStrings(text)) })
  }

  declare(body: string, isTypeScript: boolean): string[] {
    const needed = this.reach(namesIn(body))
    // The annotation spares the compiler from inferring what nobody reads, and lets a codec recur.
    const type = isTypeScript ? `: ${basic('Mixed')}` : ''
    return [...this.defined.values()]
      .filter(({ name }) => needed.has(name))
      .map(({ name, title, text, uses }) => {
        const isRecursive = this.reach(uses).has(name)
        const value = isRecursive ? `${basic('recursion')}(${literal(title)}, () => ${text})` : text
        return `const ${name}${type} = ${value};`
      })
  }

  private reach(start: readonly string[]): Set<string> {
    const names = new Set(start)
    for (const name of names) this.defined.get(name)?.uses.forEach((used) => names.add(used))
    return names
  }
}
