// Builds an earlier release from git, for the benchmarks and the compatibility suite.
import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'

/** The commits that count as released. */
export const RELEASES = { first: 'bd3236a', latest: '31f2db1' }

/** Builds `commit` in a new folder inside `parent`, and returns that folder. */
export function buildRelease(commit, parent) {
  const folder = join(parent, `keywise-${commit}`)
  mkdirSync(folder)
  const archive = execFileSync('git', ['archive', commit], { maxBuffer: Infinity })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  // Installing runs the release's own build.
  execFileSync('npm', ['ci', '--silent', '--no-audit', '--no-fund'], { cwd: folder })
  return folder
}
