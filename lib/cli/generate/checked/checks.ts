// What `--checked` adds to a generated file.
import { ts, type Ts } from '../../project/compiler.js'
import type { Source } from '../read/source.js'
import { literal, RUNTIME } from '../syntax.js'
import { CodecWriter } from './codec-writer.js'
import { CodecConstants } from './constants.js'
import { writeDefault } from './defaults.js'
import { descriptionOfParameter } from './descriptions.js'

export { IO_TS } from './combinators.js'
export { descriptionOf } from './descriptions.js'

/** A parameter's line in the report gives no more reasons. */
const MAX_GAPS = 3

export interface CheckSettings {
  /** Whether the file declares this name for something else. */
  readonly isTaken: (name: string) => boolean
  /** The project lacks `strictNullChecks`, so a valid call may give `null` for anything. */
  readonly allowsNull: boolean
}

export interface CheckedParameter {
  /** For a rest parameter, the type of the whole array. */
  readonly type: Ts.Type
  readonly optional: boolean
  readonly isRest: boolean
  readonly doc: string
  readonly declaration: Ts.ParameterDeclaration | undefined
}

export interface Check {
  /** The properties that its stored entry gains, such as `type: $t.string`. */
  readonly fields: readonly string[]
  /** What to say after the parameter's name if all or some of it goes unchecked. */
  readonly gap: string | undefined
}

/** Writes the codecs, defaults and descriptions of one file. */
export class Checks {
  private readonly constants: CodecConstants
  private readonly writer: CodecWriter

  constructor(
    private readonly source: Source,
    private readonly settings: CheckSettings,
  ) {
    this.constants = new CodecConstants(settings.isTaken)
    this.writer = new CodecWriter(source, this.constants)
  }

  ofParameter({ type, optional, isRest, doc, declaration }: CheckedParameter): Check {
    const { checker } = this.source
    const declared = isPlaceholder(declaration) ? checker.getAnyType() : type
    const place = { optional, written: declaration }
    const { text, gaps, takesAll } = this.writer.writeParameter(declared, isRest, place)
    const codec = this.settings.allowsNull ? `${RUNTIME}.nonStrict(${text})` : text
    const value = writeDefault(checker, declaration?.initializer)
    const description = descriptionOfParameter(checker, doc, declaration)
    const fields = [
      !takesAll && `type: ${codec}`,
      value !== undefined && `default: ${value}`,
      description && `description: ${literal(description)}`,
    ]
    const extent = takesAll ? 'is not checked' : 'is checked in part'
    return {
      fields: fields.filter((field): field is string => !!field),
      gap: gaps.length ? `${extent}: ${gaps.slice(0, MAX_GAPS).join('; ')}` : undefined,
    }
  }

  /** The constants that `body` needs, each after those that it needs. */
  declare(body: string, isTypeScript: boolean): string[] {
    return this.constants.declare(body, isTypeScript)
  }
}

/** Without strict settings, `(user = null)` and `(items = [])` say nothing of their types. */
const isPlaceholder = (declaration: Ts.ParameterDeclaration | undefined): boolean =>
  !!declaration?.initializer &&
  !declaration.type &&
  !ts.getJSDocType(declaration) &&
  /^(null|undefined|\[\s*\])$/.test(declaration.initializer.getText())
