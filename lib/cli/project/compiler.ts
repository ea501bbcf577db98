import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as morph from 'ts-morph'
import { UsageError } from '../usage-error.js'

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
  throw new UsageError('sync needs ts-morph. Install it with: npm install --save-dev ts-morph')
}

const { ts: compiler, Project } = loadMorph()

/** The TypeScript that ts-morph brings along, whichever one the project has. */
export const ts: typeof morph.ts = compiler

/** A plain program: ts-morph's node wrappers would double the memory, and sync has no use for them. */
export function createProgram(
  rootNames: readonly string[],
  options: morph.ts.CompilerOptions,
): morph.ts.Program {
  const libs = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost()
  const host = ts.createCompilerHost(options, true)
  const { readFile } = host
  host.readFile = (path) =>
    path.startsWith(LIB_FOLDER) && libs.fileExists(path) ? libs.readFile(path) : readFile(path)
  host.getDefaultLibLocation = () => LIB_FOLDER
  host.getDefaultLibFileName = () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo
  return ts.createProgram({ rootNames, options, host })
}
