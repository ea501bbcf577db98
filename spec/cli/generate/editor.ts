import ts from 'typescript'

/** A language service on one file of a project. In the code, `|` marks the cursor. */
export function openEditor(project, preamble) {
  const file = project.path('editor.ts')
  let text = ''
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => project.path(''),
    getCompilationSettings: () => ({
      strict: true,
      experimentalDecorators: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  })

  function ask(method, code) {
    text = preamble + code.replace('|', '')
    return service[method](file, preamble.length + code.indexOf('|'))
  }
  const print = ts.displayPartsToString

  return {
    hover: (code) => print(ask('getQuickInfoAtPosition', code).documentation),
    completions: (code) => ask('getCompletionsAtPosition', code).entries.map(({ name }) => name),
    /** The comment of each signature that the editor lists. */
    signatureHelp: (code) =>
      ask('getSignatureHelpItems', code).items.map(({ documentation }) => print(documentation)),
    errors: (code) =>
      ask('getSemanticDiagnostics', code)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
        .join('\n'),
    struckOut(code) {
      const struck = ask('getSuggestionDiagnostics', code).filter((each) => each.reportsDeprecated)
      return [...new Set(struck.map(({ start, length }) => text.slice(start, start + length)))]
    },
  }
}
