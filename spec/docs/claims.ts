// A comment at the end of a statement in the docs is a claim, which this turns into a check.
// docs/development.md lists the kinds.
import ts from 'typescript'

const PRELUDE = `declare const claim: Record<'value' | 'refusal' | 'printed', (action: () => unknown, expected: unknown) => void>;`

/** The checked code keeps its line numbers. `compileErrors` maps a line to its claimed text. */
export function withChecks(code, language) {
  const source = ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.Latest)
  const compileErrors = new Map()
  const edits = []

  const visit = (node) => {
    const comment = /^ \/\/ (.*)/.exec(code.slice(node.end))?.[1]
    if (!comment || !ts.isExpressionStatement(node)) return void ts.forEachChild(node, visit)
    const text = node.getText(source)
    const [, kind, rest] = /^(=> |KwError: |compile error: |)(.*)/.exec(comment)
    const replace = (replacement) => edits.push([node.getStart(source), node.end, replacement])
    if (kind === '=> ') replace(`claim.value(() => ${text}, ${rest})`)
    else if (kind === 'KwError: ') replace(`claim.refusal(() => ${text}, ${JSON.stringify(rest)})`)
    else if (kind) {
      compileErrors.set(source.getLineAndCharacterOfPosition(node.end).line, rest)
      // Compiled, but never run.
      replace(`void (() => ${text})`)
    } else if (text.includes('console.log(')) {
      replace(`claim.printed(() => ${text}, ${JSON.stringify(rest)})`)
    } else throw new Error(`The comment after ${text} is no claim that can be checked`)
  }
  visit(source)

  const checked = edits.reduceRight(
    (text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end),
    code,
  )
  return {
    checked: (language === 'ts' ? PRELUDE : '') + checked,
    compileErrors,
    claims: edits.length - compileErrors.size,
  }
}
