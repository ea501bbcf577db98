import { resolve, sep } from 'node:path'
import { createProgram, ts, type Ts } from '../../project/compiler.js'
import { loadProjects, type Project } from '../../project/config.js'
import { isCommonJs, type Output } from '../output.js'

/** The project in which the generated file must compile. */
export interface Setting {
  readonly output: Output
  readonly options: Ts.CompilerOptions
  readonly references: Project['references']
  /** The project's own declarations of globals and modules. */
  readonly ambientFiles: readonly string[]
  /** The generated file is loaded as CommonJS, whether or not a compiler makes it so. */
  readonly isCommonJs: boolean
  /** It is JavaScript that has no `import` and no `export`. */
  readonly writesCommonJs: boolean
  /** The project's own config lets `null` pass for any type. */
  readonly allowsNull: boolean
}

/** With no config, Node runs the file. */
const WITHOUT_CONFIG: Ts.CompilerOptions = {
  allowJs: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
}

const ALWAYS: Ts.CompilerOptions = {
  strict: true,
  strictNullChecks: true,
  // Only the generated file is checked, and it may be a .d.ts.
  skipLibCheck: false,
  noCheck: false,
  // A package's JavaScript is no stand-in for its typings.
  maxNodeModuleJsDepth: 0,
}

export function loadSetting(config: string | undefined, output: Output): Setting {
  const isOutput = (path: string): boolean => path === output.path || path === output.typesPath
  const projects = loadProjects(config, true).map((project) => ({
    ...project,
    fileNames: project.fileNames.filter((path) => !isOutput(path)),
  }))
  const project = nearestTo(output.path, projects)
  const isJavaScript = output.path !== output.typesPath
  const options = {
    // Before TypeScript 6, a config with no `types` meant all of them.
    types: ['*'],
    ...(project.config ? project.options : WITHOUT_CONFIG),
    ...(isJavaScript && { allowJs: true }),
    ...ALWAYS,
  }
  const loadsAsCommonJs = isCommonJs(output, options)
  return {
    output,
    options,
    references: project.references,
    ambientFiles: project.fileNames.filter((path) => /\.d\.[cm]?ts$/.test(path)),
    isCommonJs: loadsAsCommonJs,
    writesCommonJs: loadsAsCommonJs && isJavaScript,
    allowsNull: !!project.config && !(project.options.strictNullChecks ?? project.options.strict),
  }
}

/** Of a config and those that it references, the one with a file closest to `path`. */
function nearestTo(path: string, projects: readonly Project[]): Project {
  const folders = path.split(sep)
  const sharedFolders = (file: string): number =>
    file.split(sep).findIndex((part, at) => part !== folders[at])
  const closeness = projects.map(({ fileNames }) =>
    fileNames.reduce((most, file) => Math.max(most, sharedFolders(file)), 0),
  )
  return projects[closeness.indexOf(Math.max(...closeness))]!
}

/** Compiles `text` in the place of the generated file. */
export function compileAsOutput(
  { output, options, references, ambientFiles }: Setting,
  text: string,
  keepsJsDoc: boolean,
): { program: Ts.Program; file: Ts.SourceFile } {
  const path = resolve(output.typesPath)
  const virtualFiles = new Map([[path, text]])
  const program = createProgram([...ambientFiles, path], options, {
    virtualFiles,
    keepsJsDoc,
    references,
  })
  return { program, file: program.getSourceFile(path)! }
}
