import { walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'

/** How the file that gets the text is written. */
export interface Style {
  readonly quote: string
  readonly newline: string
  /** Empty in a file that leaves semicolons out. */
  readonly semicolon: string
}

/** The file's strings vote on its quotes, and its statements on semicolons. */
export function styleOf(file: Ts.SourceFile): Style {
  const { isImportDeclaration, isVariableStatement, isExpressionStatement, isReturnStatement } = ts
  const statements = [
    isImportDeclaration,
    isVariableStatement,
    isExpressionStatement,
    isReturnStatement,
  ]
  let singleLead = 0
  let semicolonLead = 0
  walk(file, (node) => {
    const last = file.text[node.end - 1]
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      singleLead += last === "'" ? 1 : -1
    }
    if (statements.some((test) => test(node))) semicolonLead += last === ';' ? 1 : -1
  })
  return {
    quote: singleLead < 0 ? '"' : "'",
    newline: /\r?\n/.exec(file.text)?.[0] ?? '\n',
    semicolon: semicolonLead > 0 ? ';' : '',
  }
}

/** The white space at the start of the line on which a node begins. */
export function indentOf(node: Ts.Node): string {
  const file = node.getSourceFile()
  const start = node.getStart()
  const lineStart = start - file.getLineAndCharacterOfPosition(start).character
  return /^[ \t]*/.exec(file.text.slice(lineStart, start))![0]
}
