import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BIN, makeProject as makeFolder, TSCONFIG } from '../project.js'

export { BIN, expectOneLine, synced, TSCONFIG, unsynced } from '../project.js'

/** A config with these options. It leaves out the typings of the DOM, which take long to read. */
export const configWith = (options = {}) =>
  JSON.stringify({
    compilerOptions: { ...JSON.parse(TSCONFIG).compilerOptions, lib: ['es2022'], ...options },
  })

let runs = 0

/** Runs the command inside this process, where the compiler is loaded and warm after the first run. */
async function runIn(folder, args) {
  const { argv, exitCode } = process
  const { log, error } = console
  const [home, listeners] = [process.cwd(), process.stdout.listeners('error')]
  const output = { stdout: '', stderr: '' }
  console.log = (line) => (output.stdout += `${line}\n`)
  console.error = (line) => (output.stderr += `${line.stack ?? line}\n`)
  process.argv = [process.execPath, BIN, ...args]
  process.chdir(folder)
  try {
    await import(`${pathToFileURL(BIN)}?run=${runs++}`)
    return { ...output, status: process.exitCode }
  } finally {
    Object.assign(process, { argv, exitCode })
    Object.assign(console, { log, error })
    process.chdir(home)
    for (const added of process.stdout.listeners('error').slice(listeners.length)) {
      process.stdout.off('error', added)
    }
  }
}

/** A project whose `run` is quick, and must be awaited. */
export function makeProject(files, options) {
  const project = makeFolder(files, options)
  const write = (name, text) => {
    mkdirSync(dirname(project.path(name)), { recursive: true })
    writeFileSync(project.path(name), text)
  }
  return {
    ...project,
    write,
    run: (...args) => runIn(project.path('.'), args),
    runFrom: (folder, ...args) => runIn(project.path(folder), args),
    edit(name, from, to) {
      if (!project.read(name).includes(from)) throw new Error(`${name} does not hold ${from}`)
      write(name, project.read(name).replace(from, to))
    },
  }
}

const MEMBER = /\r?\n\r?\n[ \t]*declare readonly \[Symbol\.keywise\][^]*?\n[ \t]*>;?(\r?\n(?= }))?/g

export const withoutMembers = (text) => text.replace(MEMBER, '')

/** The entries of a file's members, a line each. */
export const entriesIn = (text) =>
  (text.match(MEMBER) ?? []).flatMap((member) => member.match(/(?<=^\s+)(?!declare)\S.*?: .*/gm))
