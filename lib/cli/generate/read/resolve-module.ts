import { existsSync, readdirSync, statSync } from 'node:fs'
import { builtinModules, isBuiltin } from 'node:module'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import { closest } from '../../../binding/suggest.js'
import { quote } from '../../../errors/safe-text.js'
import { ts, type Ts } from '../../project/compiler.js'
import { shown } from '../../project/config.js'
import { UsageError } from '../../usage-error.js'
import { dotted, relativePath } from '../output.js'
import type { Setting } from './setting.js'

const SOURCE_FILE = /\.[cm]?[jt]sx?$/
const ENDINGS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx', '/index.ts', '/index.d.ts', '/index.js']

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

const namesIn = (folder: string): string[] =>
  ts.sys.directoryExists(folder) ? readdirSync(folder).sort() : []

export function didYouMean(name: string, candidates: Iterable<string>): string {
  const suggestion = closest(name, candidates)
  return suggestion === undefined ? '' : ` Did you mean ${quote(suggestion)}?`
}

/** The file that `<module>` names. It is `undefined` for a package. */
export function findLocalFile(module: string): string | undefined {
  const isPath = /^\.\.?([\\/]|$)/.test(module) || isAbsolute(module)
  const candidates = [
    ...(SOURCE_FILE.test(module) ? [module] : []),
    // An import names a TypeScript file by the JavaScript that it becomes.
    ...(/\.[cm]?js$/.test(module) ? [module.replace(/js$/, 'ts')] : []),
    ...(isPath ? ENDINGS.map((ending) => module + ending) : []),
  ]
  const found = candidates.find(isFile)
  if (found) return resolve(found)
  if (!isPath && !/\.[cm]?tsx?$/.test(module)) return undefined
  if (isFile(module)) throw new UsageError(`${quote(module)} is no TypeScript or JavaScript file.`)
  const neighbours = namesIn(dirname(module)).filter((name) => SOURCE_FILE.test(name))
  throw new UsageError(
    `${quote(module)} does not exist.${didYouMean(basename(module), neighbours)}`,
  )
}

/** How the generated file imports a file of the project. */
export function specifierOf(file: string, { output, options, isCommonJs }: Setting): string {
  const path = dotted(relativePath(dirname(output.path), file))
  const keepsTs = options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
  if (keepsTs && output.path === output.typesPath && !/\.d\.[cm]?ts$/.test(path)) return path
  // ts-node and ts-jest run the source, where `require('./geo.js')` finds nothing.
  if (isCommonJs && /(?<!\.d)\.tsx?$/.test(path)) return path.replace(/\.tsx?$/, '')
  return path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
}

/** The package of a specifier such as `date-fns/locale`. */
export const packageOf = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)![0]

/** The node_modules folders that a file can import from, nearest first. */
export function packageFolders(path: string): string[] {
  const folder = dirname(path)
  return folder === path ? [] : [join(folder, 'node_modules'), ...packageFolders(folder)]
}

const packagesIn = (folder: string): string[] =>
  namesIn(folder).flatMap((name) =>
    name.startsWith('@') ? namesIn(join(folder, name)).map((each) => `${name}/${each}`) : name,
  )

/** The file to which the generated file's `import` of `specifier` leads. */
export function resolveFromOutput(
  specifier: string,
  { output, options }: Setting,
): Ts.ResolvedModuleFull | undefined {
  const mode = ts.getImpliedNodeFormatForFile(output.typesPath, undefined, ts.sys, options)
  const from = output.typesPath
  return ts.resolveModuleName(specifier, from, options, ts.sys, undefined, undefined, mode)
    .resolvedModule
}

/** Says why an import of `specifier` has no declarations. */
export function explainUnresolved(specifier: string, setting: Setting): UsageError {
  const name = packageOf(specifier)
  const folders = packageFolders(setting.output.path)
  const installed = folders.flatMap(packagesIn)
  const found = resolveFromOutput(specifier, setting)
  const lacksTypings = (typings: string): UsageError =>
    new UsageError(
      `${quote(specifier)} has no typings. If they are published, install them with: npm install --save-dev @types/${typings}`,
    )

  if (isBuiltin(specifier)) return lacksTypings('node')
  if (found && !/\.[cm]?jsx?$/.test(found.extension)) {
    return new UsageError(`${shown(found.resolvedFileName)} exports nothing.`)
  }
  if (found && specifier.startsWith('.')) {
    return new UsageError(
      `${shown(found.resolvedFileName)} has no typings. Give it exports and set allowJs in the config, or write a .d.ts beside it.`,
    )
  }
  if (found) return lacksTypings(name.replace(/^@(.*)\//, '$1__'))

  const candidates = [
    ...(resolveFromOutput(`${specifier}.js`, setting) ? [`${specifier}.js`] : []),
    ...installed.map((each) => each + specifier.slice(name.length)),
    ...builtinModules.map((each) => `node:${each}`),
    'globalThis',
  ].filter((each) => each !== specifier)
  const advice = installed.includes(name) ? ` ${quote(name)} has no such entry.` : ' Install it.'
  return new UsageError(
    `Cannot find the module ${quote(specifier)}.${didYouMean(specifier, candidates) || advice}`,
  )
}
