import { execFile } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'

/** Runs Node, and resolves to what it prints and whether it failed. */
export const node = (args, cwd) =>
  new Promise((done) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      done({ failed: !!error, output: stdout + stderr }),
    )
  })

/** Runs `keywise generate` in a folder, and resolves to its report. */
export async function generate(folder, ...args) {
  const { failed, output } = await node(
    [resolve('dist/esm/cli/main.js'), 'generate', ...args],
    folder,
  )
  if (failed) throw new Error(output)
  return output
}

/** Maps with one task for each core at a time. It is for work that is not timed. */
export async function inParallel(items, task) {
  const results = []
  const queue = items.entries()
  async function work() {
    for (const [at, item] of queue) results[at] = await task(item)
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return results
}
