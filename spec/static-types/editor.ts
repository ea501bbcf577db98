import ts from 'typescript'
import { makeProject } from '../cli/project.js'

/** A language service on one file of a project that has `packages`. In the code, `|` marks the cursor. */
export function openEditor(preamble, packages = []) {
  const { path } = makeProject({}, { packages })
  let text = ''
  const file = path('editor.ts')
  const createService = () =>
    ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCurrentDirectory: () => path('.'),
      getCompilationSettings: () => ({
        strict: true,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2022.d.ts'],
        types: packages.includes('@types/node') ? ['node'] : [],
      }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: (name) => (name === file ? text : ''),
      getScriptSnapshot: (name) =>
        ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    })
  let service

  function ask(method, code) {
    service ??= createService()
    text = preamble + code.replace('|', '')
    return service[method](file, preamble.length + code.indexOf('|'))
  }
  const print = ts.displayPartsToString

  return {
    hover: (code) => print(ask('getQuickInfoAtPosition', code).displayParts),
    completions: (code) => ask('getCompletionsAtPosition', code).entries.map(({ name }) => name),
    /** The parameters of the signature that the editor selects. */
    signatureHelp(code) {
      const { items, selectedItemIndex } = ask('getSignatureHelpItems', code)
      return items[selectedItemIndex].parameters
        .map(({ displayParts }) => print(displayParts).replace(/\s+/g, ' '))
        .join(', ')
    },
    /** The first line of each error. */
    errors: (code) =>
      ask('getSemanticDiagnostics', code).map(
        ({ messageText }) => messageText.messageText ?? messageText,
      ),
  }
}
