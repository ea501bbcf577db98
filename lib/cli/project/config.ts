import { existsSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { ts, type Ts } from './compiler.js'
import { UsageError } from '../usage-error.js'

export interface Project {
  readonly folder: string
  readonly fileNames: readonly string[]
  readonly options: Ts.CompilerOptions
  readonly config?: string
  /** The config, and those that it extends. */
  readonly settingsFiles: readonly string[]
  readonly references: readonly Ts.ProjectReference[]
}

export const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']
/** Files that hold scripts which only a framework's own compiler reads. */
export const COMPONENT_EXTENSIONS = ['.vue', '.svelte', '.astro', '.mdx', '.marko']
const OUTPUT_FOLDERS = ['dist', 'build', 'coverage']

const UNKNOWN_OPTION = [5023, 5025]
const UNKNOWN_VALUE = 6046
const NO_INPUTS = 18003

/** With no config, the most lenient reading of the code. */
const DEFAULT_OPTIONS: Ts.CompilerOptions = {
  allowJs: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
}

export const shown = (path: string): string => relative('.', path) || '.'

export function placeIn(file: Ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position)
  return `${shown(file.fileName)}:${line + 1}:${character + 1}`
}

export const placeOf = (node: Ts.Node): string => placeIn(node.getSourceFile(), node.getStart())

const isFolder = (path: string): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isDirectory()

export const filesIn = (folder: string, extensions: readonly string[]): string[] =>
  ts.sys.readDirectory(folder, extensions, OUTPUT_FOLDERS, ['**/*']).map((path) => resolve(path))

/** The absolute paths of the source files that the command line names. */
export const expandPaths = (paths: readonly string[]): string[] =>
  paths.flatMap((path) => {
    const extensions = [...EXTENSIONS, ...COMPONENT_EXTENSIONS]
    if (isFolder(path)) return filesIn(resolve(path), extensions)
    if (!existsSync(path)) throw new UsageError(`${path} does not exist.`)
    if (extensions.some((extension) => path.endsWith(extension))) return resolve(path)
    throw new UsageError(`${path} is no TypeScript or JavaScript file.`)
  })

const configIn = (folder: string): string | undefined =>
  CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path))

const configAt = (place: string): string =>
  resolve(isFolder(place) ? (configIn(place) ?? join(place, CONFIG_NAMES[0]!)) : place)

const nearestConfig = (folder: string): string | undefined =>
  configIn(folder) ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)))

/** The given or nearest project, and then those that it references. */
export function loadProjects(given: string | undefined, hasPaths: boolean): Project[] {
  const folder = process.cwd()
  const first = given ?? nearestConfig(folder)
  if (first === undefined) {
    const fileNames = hasPaths ? [] : filesIn(folder, EXTENSIONS)
    return [{ folder, fileNames, options: DEFAULT_OPTIONS, settingsFiles: [], references: [] }]
  }
  const projects = new Map<string, Project>()
  const visit = (place: string): void => {
    const path = configAt(place)
    if (projects.has(path)) return
    const extended = new Map<string, Ts.ExtendedConfigCacheEntry>()
    const { fileNames, options, projectReferences = [] } = parseConfig(path, hasPaths, extended)
    projects.set(path, {
      folder: dirname(path),
      fileNames: fileNames.map((name) => resolve(name)),
      options,
      config: path,
      settingsFiles: [
        path,
        ...[...extended.values()].map(({ extendedResult }) => resolve(extendedResult.fileName)),
      ],
      references: projectReferences.map((each) => ({ ...each, path: configAt(each.path) })),
    })
    for (const reference of projectReferences) visit(reference.path)
  }
  visit(first)
  return [...projects.values()]
}

/** The files that a project would have too, if it allowed JavaScript. */
export function javaScriptLeftOutOf({ config, options, folder }: Project): string[] {
  if (!config || options.allowJs) return []
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} }
  const parsed = ts.getParsedCommandLineOfConfigFile(config, { allowJs: true }, host)
  const isOutput = (path: string): boolean =>
    OUTPUT_FOLDERS.some((name) => path.startsWith(join(folder, name) + sep))
  return (parsed?.fileNames ?? [])
    .map((name) => resolve(name))
    .filter((path) => /\.[cm]?jsx?$/.test(path) && !isOutput(path))
}

function parseConfig(
  path: string,
  hasPaths: boolean,
  extended: Map<string, Ts.ExtendedConfigCacheEntry>,
): Ts.ParsedCommandLine {
  const fail = ({ file, start = 0, messageText }: Ts.Diagnostic): never => {
    const place = file ? placeIn(file, start) : shown(path)
    throw new UsageError(`${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  }
  if (!existsSync(path)) throw new UsageError(`${shown(path)} does not exist.`)
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail }
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host, extended)!
  const error = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find((each) => !isFromNewerCompiler(each) && !(hasPaths && each.code === NO_INPUTS))
  return error ? fail(error) : parsed
}

/** The project's TypeScript may know options, targets and libraries that ts-morph's does not. */
const isFromNewerCompiler = ({ code, file, start = 0 }: Ts.Diagnostic): boolean =>
  UNKNOWN_OPTION.includes(code) ||
  (code === UNKNOWN_VALUE && /^"es20\d\d/i.test(file?.text.slice(start) ?? ''))
