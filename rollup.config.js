// Merges lib/ and its small dependencies into a few files, since Node pays for each one it loads.
import { basename } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { transform } from 'esbuild'

/** Types are checked and declared by tsc. Here they are only stripped. */
const typescript = {
  name: 'typescript',
  resolveId(source, importer) {
    if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null
    return this.resolve(source.replace(/\.js$/, '.ts'), importer)
  },
  transform: (code, id) =>
    id.endsWith('.ts')
      ? transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id })
      : null,
}

/**
 * Bundlers copy a `/*!` comment into each user's bundle. reflect-metadata's stays whole in our files, as
 * an ordinary comment, and bundles get its copyright and the name of its licence.
 */
const shortNotice = {
  name: 'short-notice',
  transform: (code, id) =>
    id.includes('reflect-metadata')
      ? {
          code: code.replace(
            '/*!',
            '/*! reflect-metadata: Copyright (C) Microsoft. Apache-2.0 */ /*',
          ),
          map: null,
        }
      : null,
}

const DECORATORS = /node_modules.reflect-metadata.|signature.decorators./
const CODE_GENERATION = /fast.(compile[\w-]*|run-code)\.ts$/
const KW = /wrappers.kw\.ts$/

/** A module, and all those that load it, directly or not. */
function loadersOf(id, getModuleInfo) {
  const loaders = new Set([id])
  for (const each of loaders) getModuleInfo(each).importers.forEach((next) => loaders.add(next))
  return [...loaders]
}

/**
 * A bundler drops a file whole when none of its exports is used, but not the top-level effects of one
 * that it keeps. So the decorators, which load reflect-metadata, stand apart. So does `kw` with its
 * source reader, which only the two main entries need, and the code generator, which
 * `keywise/jitless` must not load.
 */
function chunkOf(id, { getModuleInfo }) {
  if (CODE_GENERATION.test(id)) return 'compile'
  const loaders = loadersOf(id, getModuleInfo)
  if (DECORATORS.test(id) && !loaders.some((each) => KW.test(each))) return 'decorators'
  const entries = loaders
    .filter((each) => getModuleInfo(each).isEntry)
    .map((each) => basename(each, '.ts'))
  if (!entries.includes('index') || !entries.includes('jitless')) return undefined
  return entries.length > 2 ? 'core' : 'kw'
}

const shared = {
  external: [/^node:/, /^fp-ts\//],
  plugins: [typescript, shortNotice, nodeResolve()],
  onwarn(warning) {
    throw new Error(warning.message)
  },
}

const output = (format, dir) => ({
  format,
  dir,
  sourcemap: true,
  chunkFileNames: 'chunks/[name].js',
  generatedCode: 'es2015',
  minifyInternalExports: false,
  hoistTransitiveImports: false,
})

export const library = {
  ...shared,
  input: ['index', 'jitless', 'fp', 'chai', 'tool', 'generated'].map((entry) => `lib/${entry}.ts`),
  output: [output('es', 'dist/esm'), output('cjs', 'dist/cjs')].map((options) => ({
    ...options,
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
  })),
}

export const cli = { ...shared, input: 'lib/cli/main.ts', output: [output('es', 'dist/esm/cli')] }
