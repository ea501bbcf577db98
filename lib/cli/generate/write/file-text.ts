import { ts } from '../../project/compiler.js'
import { IO_TS } from '../checked/checks.js'
import type { Setting } from '../read/setting.js'
import type { Export, Source } from '../read/source.js'
import { block, documented, key, literal, member, MODULE, RUNTIME } from '../syntax.js'
import type { Contents } from './contents.js'
import type { Declaration } from './draft.js'

const ENTRY = literal('keywise/generated')

/** What a file is written from. */
export interface Plan {
  readonly header: string
  readonly source: Source
  readonly setting: Setting
  readonly contents: Contents
}

/** The text of a file: its opening lines, its imports and then its paragraphs. */
function assemble(
  opening: readonly string[],
  imports: Record<string, string>,
  body: readonly string[],
): string {
  // A comment may mention any of the names.
  const code = body.join('\n').replace(/^ *\/\*\*[^]*?\*\//gm, '')
  const used = Object.entries(imports).flatMap(([name, line]) => (code.includes(name) ? line : []))
  return `${[[...opening, '/* eslint-disable */'].join('\n'), used.join('\n'), ...body].filter(Boolean).join('\n\n')}\n`
}

function importsOf({ source, setting }: Plan, isTypes: boolean): Record<string, string> {
  const { isCommonJs, writesCommonJs, options } = setting
  const from = literal(source.specifier)
  // `import … = require` needs no interop, but `erasableSyntaxOnly` allows it only in typings.
  const usesRequire = isTypes && isCommonJs && (writesCommonJs || !options.erasableSyntaxOnly)
  const whole = usesRequire
    ? `import ${MODULE} = require(${from});`
    : `import ${MODULE} from ${from};`
  return {
    [`${IO_TS}.`]: `import * as ${IO_TS} from 'io-ts';`,
    [RUNTIME]: `import * as ${RUNTIME} from ${ENTRY};`,
    ...(source.kind !== 'global' && {
      [MODULE]: source.kind === 'object' ? whole : `import * as ${MODULE} from ${from};`,
    }),
  }
}

function passOn({ source, contents }: Plan, withTypes: boolean): string {
  const from = `from ${literal(source.specifier)};`
  const list = (start: string, exports: readonly Export[]): string[] =>
    exports.length
      ? [
          block(
            start,
            exports.map(({ name }) => `${key(name)},`),
            `} ${from}`,
          ),
        ]
      : []
  return [
    ...(contents.passesAll ? [`export * ${from}`] : []),
    ...list(
      'export {',
      contents.passed.filter(({ value }) => value),
    ),
    ...list(
      'export type {',
      contents.passed.filter(({ value }) => withTypes && !value),
    ),
  ].join('\n')
}

/** Exports statements that declare a name, under another name if need be. */
function exported({ name, local, doc }: Declaration, statements: readonly string[]): string {
  if (!statements.length) return ''
  const lines =
    name === local
      ? statements.map((statement) => `export ${statement}`)
      : [...statements, `export { ${local} as ${key(name)} };`]
  return documented(doc, lines.join('\n'))
}

/** The `@types` packages that declare the module or the globals, which no import would load. */
function typeReferences({ source, contents }: Plan): string[] {
  const { kind, symbol, exports } = source
  const symbols =
    kind === 'global'
      ? contents.declarations.flatMap(
          ({ name }) => exports.get(name)?.value ?? exports.get(name.slice(2))?.types ?? [],
        )
      : [symbol]
  const packages = symbols.flatMap(({ declarations = [] }) => {
    const file = declarations[0]?.getSourceFile()
    if (!file || (kind !== 'global' && ts.isExternalModule(file))) return []
    return /.*\/node_modules\/@types\/([\w.-]+)\//.exec(file.fileName)?.[1] ?? []
  })
  return [...new Set(packages)].sort().map((name) => `/// <reference types="${name}" />`)
}

/** The constants that the wrappers use, and that must stand before them. */
function supportOf({ declarations, shared, checks }: Contents, isTypeScript: boolean): string[] {
  const type = isTypeScript ? `: ${RUNTIME}.Members` : ''
  const arrays = shared.flatMap(({ local, members }) =>
    members ? `const ${local}${type} = ${members};` : [],
  )
  const values = declarations.flatMap(({ constant }) => constant?.value ?? [])
  return [...(checks?.declare([...arrays, ...values].join('\n'), isTypeScript) ?? []), ...arrays]
}

/** The TypeScript file, or the `.d.ts` that goes with JavaScript. */
export function writeTypes(plan: Plan): string {
  const { header, setting, contents } = plan
  const isAmbient = setting.output.path !== setting.output.typesPath
  const declarations = contents.declarations.map((declaration) => {
    const { local, constant, types } = declaration
    if (!constant) return exported(declaration, types)
    const start = `const ${local}: ${constant.type}`
    return exported(declaration, [
      isAmbient ? `declare ${start};` : `${start} = ${constant.value};`,
      ...types,
    ])
  })
  const copies = contents.copies.map(({ text }) => text)
  const aliases = contents.shared.flatMap(({ local, type }) =>
    type ? `type ${local} = ${type};` : [],
  )
  const support = isAmbient ? [] : supportOf(contents, true)
  // Without the last line, a .d.ts would export its copies, and an empty file would be no module.
  const body = [
    passOn(plan, true),
    ...support,
    ...declarations,
    ...aliases,
    ...copies,
    'export {};',
  ]
  return assemble([header, ...typeReferences(plan)], importsOf(plan, true), body)
}

export function writeJavaScript(plan: Plan): string {
  if (plan.setting.isCommonJs) return writeCommonJs(plan)
  const declarations = plan.contents.declarations.map(({ constant, ...declaration }) =>
    constant
      ? exported({ ...declaration, constant, doc: '' }, [
          `const ${declaration.local} = ${constant.value};`,
        ])
      : '',
  )
  return assemble([plan.header], importsOf(plan, false), [
    passOn(plan, false),
    ...supportOf(plan.contents, false),
    ...declarations,
  ])
}

function writeCommonJs({ header, source, contents }: Plan): string {
  const imports = {
    [`${IO_TS}.`]: `const ${IO_TS} = require('io-ts');`,
    [RUNTIME]: `const ${RUNTIME} = require(${ENTRY});`,
    ...(source.kind !== 'global' && {
      [MODULE]: `const ${MODULE} = require(${literal(source.specifier)});`,
    }),
  }
  const assignments = contents.declarations.flatMap(({ name, constant }) =>
    constant ? `${member('exports', name)} = ${constant.value};` : [],
  )
  const mark = "Object.defineProperty(exports, '__esModule', { value: true });"
  return assemble([header, "'use strict';"], imports, [
    mark,
    ...supportOf(contents, false),
    ...assignments,
  ])
}
