import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { expect } from 'chai'

export const BIN = resolve('dist/esm/cli/main.js')

export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    experimentalDecorators: true,
    skipLibCheck: true,
    types: [],
    outDir: 'out',
  },
})

// In a sample, «this» is what sync must insert.
export const unsynced = (sample) => sample.replace(/«[^]*?»/g, '')
export const synced = (sample) => sample.replace(/[«»]/g, '')

const folders = []
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true })))

/** A project outside the checkout, in a folder with a space in its name, that has keywise and `packages`. */
export function makeProject(files, { hasKeywise = true, packages = [] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'keywise project '))
  folders.push(folder)
  const path = (name) => join(folder, name)
  for (const [name, content] of Object.entries({
    'package.json': '{ "type": "module" }',
    ...files,
  })) {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), typeof content === 'string' ? unsynced(content) : content)
  }
  mkdirSync(path('node_modules'), { recursive: true })
  if (hasKeywise) symlinkSync(process.cwd(), path('node_modules/keywise'))
  for (const name of packages) {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true })
    symlinkSync(resolve('node_modules', name), path(`node_modules/${name}`))
  }
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
  return {
    path,
    node,
    run: (...args) => node(BIN, ...args),
    compile: () => node(resolve('node_modules/typescript-7/bin/tsc')),
    /** Installs one of its folders, as a workspace does. */
    link: (name) => symlinkSync(path(name), path(`node_modules/${name}`)),
    read: (name) => readFileSync(path(name), 'utf8'),
  }
}

export function expectOneLine({ status, stdout, stderr }, text) {
  expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' })
  expect(stderr)
    .to.match(/^keywise: .*\n$/)
    .and.include(text)
}
