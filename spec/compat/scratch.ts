import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const root = mkdtempSync(join(tmpdir(), 'keywise-compat-'))
const tools = join(root, 'tools')
let projects = 0

/** No tool may look for updates or report its use. */
export const ENV = {
  ...process.env,
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
  npm_config_audit: 'false',
}

/** Runs a program, which must succeed, and returns what it prints. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: ENV,
    encoding: 'utf8',
  })
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`)
  return stdout.trim()
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args)
export const npm = (cwd, ...args) => run(cwd, 'npm', ...args, '--no-audit', '--no-fund')

/** A path among the installed tools. They stay out of devDependencies, where `node` would replace Node. */
export const tool = (path) => join(tools, 'node_modules', path)

export let tarball

before('install the tools and the packed tarball', () => {
  tarball = join(
    root,
    npm('.', 'pack', '--ignore-scripts', '--pack-destination', root).split('\n').at(-1),
  )
  for (const name of ['package.json', 'package-lock.json']) {
    cpSync(`spec/compat/fixtures/${name}`, join(tools, name))
  }
  npm(tools, 'ci')
  npm(tools, 'install', tarball)
})

after(() => rmSync(root, { recursive: true, force: true }))

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    )
  }
  return folder
}

/** A folder that can see no package. */
export const emptyProject = (files) => write(mkdtempSync(join(root, 'empty-')), files)

/** A copy of the fixtures that can see the tools and keywise. */
export function project(files = {}) {
  const folder = join(tools, `project${projects++}`)
  cpSync('spec/compat/fixtures', folder, {
    recursive: true,
    filter: (path) => !path.endsWith('lock.json'),
  })
  return write(folder, files)
}
