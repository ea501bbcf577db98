import { basename } from 'node:path'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { type FSWatcher, watch } from 'chokidar'
import { printLine } from '../project/progress.js'

/** An editor may save in several steps, and chokidar names a file only once in 50 ms. */
const MILLISECONDS_TO_SETTLE = 60

const OF_INTEREST = /\.([cm]?[jt]sx?|json|lockb?)$|-lock\.yaml$/

/** The files that have been saved, added or deleted since they were last asked for. */
export class Saves {
  private readonly paths = new Set<string>()
  private readonly places = new Set<string>()
  private watcher: FSWatcher | undefined
  private wake: (() => void) | undefined

  /** Watches these files and folders too. The first call resolves once no save can be missed. */
  async follow(places: readonly string[]): Promise<void> {
    const added = places.filter((place) => !this.places.has(place))
    for (const place of added) this.places.add(place)
    if (this.watcher) return void this.watcher.add(added)
    this.watcher = watch(added, {
      ignoreInitial: true,
      ignored: (path, stats) => this.isIgnored(path, !!stats?.isFile()),
    })
    for (const event of ['add', 'change', 'unlink'] as const) {
      this.watcher.on(event, (path) => {
        this.paths.add(path)
        this.wake?.()
      })
    }
    this.watcher.on('error', (error) =>
      printLine(`Some saves may go unseen: ${(error as Error).message}`),
    )
    await new Promise<void>((resolve) => this.watcher!.once('ready', resolve))
  }

  /** Those so far, which may be none. */
  async take(): Promise<string[]> {
    await setImmediate()
    if (this.paths.size) await setTimeout(MILLISECONDS_TO_SETTLE)
    const paths = [...this.paths]
    this.paths.clear()
    return paths
  }

  /** Resolves when there is something to take. */
  async wait(): Promise<void> {
    if (!this.paths.size) await new Promise<void>((resolve) => (this.wake = resolve))
  }

  private isIgnored(path: string, isFile: boolean): boolean {
    if (this.places.has(path)) return false
    return isFile ? !OF_INTEREST.test(path) : /^(node_modules|\.git)$/.test(basename(path))
  }
}
