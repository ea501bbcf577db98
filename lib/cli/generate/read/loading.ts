import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ts } from '../../project/compiler.js'
import { packageFolders, packageOf } from './resolve-module.js'
import type { Setting } from './setting.js'

const { CommonJS, ESNext, NodeNext } = ts.ModuleKind

/** Finds JavaScript as Node does, which ignores typings and the field `module`. */
const AS_NODE = {
  module: NodeNext,
  moduleResolution: ts.ModuleResolutionKind.NodeNext,
  allowJs: true,
  noDtsResolution: true,
}

/** The JavaScript file that Node's `import` of a module loads, and whether that is CommonJS. */
export function findNodeEntry(
  specifier: string,
  { output }: Setting,
): { path: string; isCommonJs: boolean } | undefined {
  const path = ts.resolveModuleName(
    specifier,
    output.path,
    AS_NODE,
    ts.sys,
    undefined,
    undefined,
    ESNext,
  ).resolvedModule?.resolvedFileName
  if (!path || !/\.[cm]?js$/.test(path)) return undefined
  const format = ts.getImpliedNodeFormatForFile(path, undefined, ts.sys, AS_NODE)
  // A package that is only for bundlers has ES syntax where Node expects CommonJS.
  const parse = (): boolean =>
    ts.isExternalModule(
      ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest),
    )
  return { path, isCommonJs: format === CommonJS && !parse() }
}

/** Whether the package.json of a package shows no ES build at all. */
function hasNoEsBuild(specifier: string, { output }: Setting): boolean {
  if (specifier.startsWith('.')) return specifier.endsWith('.cjs')
  const manifest = packageFolders(output.path)
    .map((folder) => join(folder, packageOf(specifier), 'package.json'))
    .find((path) => existsSync(path))
  return !!manifest && !/"(module|import)"|\.mjs"/.test(readFileSync(manifest, 'utf8'))
}

/**
 * Whether `import` may lack some of these exports. Of a CommonJS module, Node shows only those that it
 * finds in the text, as it does `exports.add = add`. Where all show, bundlers can drop the unused ones.
 */
export function mayHideExports(
  specifier: string,
  names: readonly string[],
  setting: Setting,
): boolean {
  if (hasNoEsBuild(specifier, setting)) return true
  const entry = !setting.isCommonJs && findNodeEntry(specifier, setting)
  if (!entry || !entry.isCommonJs) return false
  const assigned = readFileSync(entry.path, 'utf8').match(/(?<=\bexports\.)[\w$]+(?=\s*=[^=])/g)
  const shown = new Set(assigned)
  return names.some((name) => name === 'default' || !shown.has(name))
}
