import { existsSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { ts, type Ts } from './compiler.js'
import { UsageError } from '../usage-error.js'

export interface Project {
  readonly folder: string
  readonly fileNames: readonly string[]
  readonly options: Ts.CompilerOptions
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']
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

const isFolder = (path: string): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isDirectory()

const sourcesIn = (folder: string): string[] =>
  ts.sys.readDirectory(folder, EXTENSIONS, OUTPUT_FOLDERS, ['**/*']).map((path) => resolve(path))

/** The absolute paths of the source files that the command line names. */
export const expandPaths = (paths: readonly string[]): string[] =>
  paths.flatMap((path) => {
    if (isFolder(path)) return sourcesIn(resolve(path))
    if (!existsSync(path)) throw new UsageError(`${path} does not exist.`)
    if (EXTENSIONS.some((extension) => path.endsWith(extension))) return resolve(path)
    throw new UsageError(`${path} is no TypeScript or JavaScript file.`)
  })

const configIn = (folder: string): string | undefined =>
  CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path))

const nearestConfig = (folder: string): string | undefined =>
  configIn(folder) ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)))

/** The given or nearest project, and then those that it references. */
export function loadProjects(given: string | undefined, hasPaths: boolean): Project[] {
  const folder = process.cwd()
  const first = given ?? nearestConfig(folder)
  if (first === undefined) {
    return [{ folder, fileNames: hasPaths ? [] : sourcesIn(folder), options: DEFAULT_OPTIONS }]
  }
  const projects = new Map<string, Project>()
  const visit = (place: string): void => {
    const path = resolve(
      isFolder(place) ? (configIn(place) ?? join(place, CONFIG_NAMES[0]!)) : place,
    )
    if (projects.has(path)) return
    const { fileNames, options, projectReferences = [] } = parseConfig(path, hasPaths)
    projects.set(path, {
      folder: dirname(path),
      fileNames: fileNames.map((name) => resolve(name)),
      options,
    })
    for (const reference of projectReferences) visit(reference.path)
  }
  visit(first)
  return [...projects.values()]
}

function parseConfig(path: string, hasPaths: boolean): Ts.ParsedCommandLine {
  const fail = ({ file, start = 0, messageText }: Ts.Diagnostic): never => {
    const at = file?.getLineAndCharacterOfPosition(start)
    const place =
      file && at ? `${shown(file.fileName)}:${at.line + 1}:${at.character + 1}` : shown(path)
    throw new UsageError(`${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  }
  if (!existsSync(path)) throw new UsageError(`${shown(path)} does not exist.`)
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail }
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host)!
  const error = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find((each) => !isFromNewerCompiler(each) && !(hasPaths && each.code === NO_INPUTS))
  return error ? fail(error) : parsed
}

/** The project's TypeScript may know options, targets and libraries that ts-morph's does not. */
const isFromNewerCompiler = ({ code, file, start = 0 }: Ts.Diagnostic): boolean =>
  UNKNOWN_OPTION.includes(code) ||
  (code === UNKNOWN_VALUE && /^"es20\d\d/i.test(file?.text.slice(start) ?? ''))
