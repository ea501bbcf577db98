import { execFileSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

let project

/** Packs keywise, and unpacks it into the node_modules of a folder. */
export function installTarball(folder) {
  const installed = `${folder}/node_modules/keywise`
  mkdirSync(installed, { recursive: true })
  execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder])
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'))
  execFileSync('tar', ['-xzf', `${folder}/${tarball}`, '-C', installed, '--strip-components=1'])
}

/**
 * A folder outside the checkout, with the packed tarball in its node_modules. Inside the checkout the
 * compiler can name any file of keywise by a relative path, which hides what a user cannot export.
 */
export function installedProject() {
  if (project) return project
  project = realpathSync(mkdtempSync(join(tmpdir(), 'keywise-types-')))
  process.on('exit', () => rmSync(project, { recursive: true, force: true }))
  writeFileSync(`${project}/package.json`, '{ "type": "module" }')

  installTarball(project)
  for (const name of readdirSync('node_modules').filter((each) => !each.startsWith('.'))) {
    symlinkSync(resolve('node_modules', name), `${project}/node_modules/${name}`, 'junction')
  }
  return project
}
