import { resolve } from 'node:path'
import type { Ts } from '../project/compiler.js'
import type { Project } from '../project/config.js'
import type { Report } from '../sync/report.js'
import { syncFiles } from '../sync/sync-files.js'
import type { Workspace } from '../sync/workspace.js'
import { affectedBy } from './importers.js'

/** Between two batches of this many files, the watcher looks for newer saves. */
const BATCH_SIZE = 100

/** A project that stays in memory, and the files of it that have yet to be synced. */
export class WatchedProject {
  private readonly parsed = new Map<string, Ts.SourceFile | undefined>()
  private program: Ts.Program | undefined
  private isCurrent = false
  /** The nearest to the latest save come first. */
  private pending: string[][]

  constructor(
    private workspace: Workspace,
    private project: Project,
  ) {
    this.pending = [this.paths()]
  }

  get hasWork(): boolean {
    return this.pending.length > 0
  }

  /** Whether it has read a file. */
  has(path: string): boolean {
    return !!this.program?.getSourceFile(path)
  }

  /** Takes in files that were saved. */
  update(paths: readonly string[]): void {
    this.forget(paths)
    this.enqueue(paths)
  }

  /** Takes in files that were added or deleted, after which an import may lead elsewhere. */
  restructure(workspace: Workspace, project: Project, paths: readonly string[]): void {
    // Only the old program knows who imported a file that is gone.
    const importers = this.program ? (affectedBy(this.program, paths)[1] ?? []) : []
    this.workspace = workspace
    this.project = project
    this.program = undefined
    this.forget(paths)
    this.enqueue([...paths, ...importers])
  }

  /** Syncs the next batch of files, and returns the texts that it wrote. */
  step(report: Report): ReadonlyMap<string, string> {
    const batch = new Set(this.pending.shift())
    const files = this.files().filter(({ fileName }) => batch.has(resolve(fileName)))
    return this.program
      ? syncFiles(this.program, files, this.workspace.includes, report)
      : new Map()
  }

  /** Has files read again, and does not sync them for it. */
  forget(paths: readonly string[]): void {
    for (const path of paths) this.parsed.delete(path)
    this.isCurrent &&= !paths.length
  }

  private enqueue(paths: readonly string[]): void {
    const program = this.load()
    if (!program) return
    const own = new Set(this.paths())
    const [saved = [], importers = [], ...further] = affectedBy(program, paths)
    const nearest = new Set([...saved, ...importers].filter((path) => own.has(path)))
    const others = [...new Set([...further.flat(), ...this.pending.flat()])].filter(
      (path) => own.has(path) && !nearest.has(path),
    )
    const batches = Array.from({ length: Math.ceil(others.length / BATCH_SIZE) }, (_, at) =>
      others.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE),
    )
    this.pending = [[...nearest], ...batches].filter(({ length }) => length)
  }

  private paths(): string[] {
    return this.files().map(({ fileName }) => resolve(fileName))
  }

  private files(): Ts.SourceFile[] {
    const program = this.load()
    return program ? this.workspace.filesOf(this.project, program) : []
  }

  private load(): Ts.Program | undefined {
    const { workspace, project, parsed, program: oldProgram } = this
    if (!this.isCurrent) this.program = workspace.load(project, { parsed, oldProgram })
    this.isCurrent = true
    return this.program
  }
}
