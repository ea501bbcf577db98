import { createRequire } from 'node:module'
import { resolve, sep } from 'node:path'
import type * as morph from 'ts-morph'
import { UsageError } from '../usage-error.js'
import { remember } from './remember.js'

export type { ts as Ts } from 'ts-morph'

/** ts-morph keeps the standard library in memory, under this path. */
const LIB_FOLDER = '/node_modules/typescript/lib'

function loadMorph(): typeof morph {
  // When keywise runs from npx's cache, only the project can see the project's ts-morph.
  for (const from of [import.meta.url, resolve('package.json')]) {
    try {
      return createRequire(from)('ts-morph') as typeof morph
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  throw new UsageError(
    'This command needs ts-morph. Install it with: npm install --save-dev ts-morph',
  )
}

const { ts: compiler, Project } = loadMorph()

/** The TypeScript that ts-morph brings along, whichever one the project has. */
export const ts: typeof morph.ts = compiler

export const isStandardLibrary = ({ fileName }: morph.ts.SourceFile): boolean =>
  fileName.startsWith(`${LIB_FOLDER}/lib.`)

export const isTypeScript = ({ fileName }: morph.ts.SourceFile): boolean =>
  /\.[cm]?tsx?$/.test(fileName)

export const hasSyntaxError = (program: morph.ts.Program, file: morph.ts.SourceFile): boolean =>
  program.getSyntacticDiagnostics(file).length > 0

export interface ProgramSettings {
  /** Texts by absolute path, read in the place of what the disk has or lacks there. */
  readonly virtualFiles?: ReadonlyMap<string, string>
  /** Parses all JSDoc, and not only what gives JavaScript its types. */
  readonly keepsJsDoc?: boolean
  /** Referenced projects. Their sources are read, since their built typings may be stale or absent. */
  readonly references?: readonly morph.ts.ProjectReference[]
  /** Parsed files by absolute path. They are used again, and those that are read are added. */
  readonly parsed?: Map<string, morph.ts.SourceFile | undefined>
  /** An earlier program of the same files, whose imports need not be resolved again. */
  readonly oldProgram?: morph.ts.Program | undefined
}

/** A plain program: ts-morph's node wrappers would double the memory, and are of no use here. */
export function createProgram(
  rootNames: readonly string[],
  options: morph.ts.CompilerOptions,
  { virtualFiles, keepsJsDoc, references = [], parsed, oldProgram }: ProgramSettings = {},
): morph.ts.Program {
  const host = ts.createCompilerHost(options, true)
  addStandardLibrary(host, options)
  if (virtualFiles) addVirtualFiles(host, virtualFiles)
  if (parsed) {
    const { getSourceFile } = host
    host.getSourceFile = (path, ...rest) =>
      remember(parsed, resolve(path), () => getSourceFile(path, ...rest))
  }
  const { ParseAll, ParseForTypeInfo } = ts.JSDocParsingMode
  host.jsDocParsingMode = keepsJsDoc ? ParseAll : ParseForTypeInfo
  // The compiler asks any host for this, though only the type of a watching host declares it.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true })
  return ts.createProgram({
    rootNames,
    options: { ...options, disableSourceOfProjectReferenceRedirect: false },
    projectReferences: references,
    host,
    ...(oldProgram && { oldProgram }),
  })
}

function addStandardLibrary(host: morph.ts.CompilerHost, options: morph.ts.CompilerOptions): void {
  const libs = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost()
  const { readFile } = host
  host.readFile = (path) =>
    path.startsWith(LIB_FOLDER) && libs.fileExists(path) ? libs.readFile(path) : readFile(path)
  host.getDefaultLibLocation = () => LIB_FOLDER
  host.getDefaultLibFileName = () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`
}

function addVirtualFiles(host: morph.ts.CompilerHost, texts: ReadonlyMap<string, string>): void {
  const { readFile, fileExists } = host
  const paths = [...texts.keys()]
  host.readFile = (path) => texts.get(resolve(path)) ?? readFile(path)
  host.fileExists = (path) => texts.has(resolve(path)) || fileExists(path)
  host.directoryExists = (folder) =>
    ts.sys.directoryExists(folder) || paths.some((path) => path.startsWith(resolve(folder) + sep))
}
