import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { ts } from '../project/compiler.js'
import {
  findGenerated,
  type Generated,
  generatedAt,
  type Unreadable,
} from '../regenerate/find-generated.js'
import type { Report } from '../sync/report.js'
import { isAskedFor, syncGenerated } from '../sync/sync-generated.js'
import type { SyncRequest } from '../sync/sync.js'
import { Workspace } from '../sync/workspace.js'
import { WatchedProject } from './watched-project.js'

interface WatchedFile {
  readonly file: Generated | Unreadable
  /** The files that it is made from. While they are unknown, any save may matter. */
  inputs?: ReadonlySet<string> | undefined
  isDue: boolean
}

/** All that `--watch` knows under one reading of the config, and the work that is left to do. */
export class Session {
  private readonly projects: readonly WatchedProject[]
  private readonly generated = new Map<string, WatchedFile>()
  /** The text of each file that was written here, until it is saved with another. */
  private readonly ownWrites = new Map<string, string>()

  constructor(
    private readonly request: SyncRequest,
    private workspace: Workspace,
  ) {
    this.projects = workspace.projects.map((project) => new WatchedProject(workspace, project))
    for (const file of findGenerated(workspace.projects)) this.track(file)
  }

  get hasWork(): boolean {
    return this.projects.some(({ hasWork }) => hasWork) || !!this.nextDue()
  }

  /** Takes in the files that the watcher has named, but for those that are as they were written here. */
  notice(named: readonly string[]): void {
    const { projects, request } = this
    const paths = named.filter(
      (path) => !this.ownWrites.has(path) || this.ownWrites.get(path) !== ts.sys.readFile(path),
    )
    for (const path of paths) this.ownWrites.delete(path)
    const isUnknown = (path: string): boolean => !projects.some((each) => each.has(path))

    const cameOrWent = paths.filter((path) => isUnknown(path) || !existsSync(path))
    const workspace = cameOrWent.length ? new Workspace(request.paths, request.config) : undefined
    // The output of a compiler that runs beside this one is in no project, and changes nothing.
    if (workspace && cameOrWent.some((path) => !isUnknown(path) || workspace.lists(path))) {
      this.workspace = workspace
      projects.forEach((each, at) => each.restructure(workspace, workspace.projects[at]!, paths))
    } else if (!paths.every(isUnknown)) {
      for (const project of projects) project.update(paths)
    }
    for (const path of paths) {
      this.generated.delete(path)
      const file = generatedAt(path)
      if (file && existsSync(file.path)) this.track(file)
    }
    this.markDue(paths)
  }

  /** Does one piece of the work. Generated files come last, since sync may edit their modules. */
  step(report: Report): void {
    const project = this.projects.find(({ hasWork }) => hasWork)
    if (project) return this.wrote(project.step(report))
    const due = this.nextDue()!
    const { inputs, written } = syncGenerated(due.file, report)
    due.inputs = inputs && new Set(inputs.map((path) => resolve(path)))
    this.wrote(written)
    due.isDue = false
  }

  private nextDue(): WatchedFile | undefined {
    return [...this.generated.values()].find(({ isDue }) => isDue)
  }

  private wrote(written: ReadonlyMap<string, string>): void {
    const paths = [...written.keys()]
    for (const [path, text] of written) this.ownWrites.set(path, text)
    for (const project of this.projects) project.forget(paths)
    this.markDue(paths)
  }

  private track(file: Generated | Unreadable): void {
    if (isAskedFor(file, this.workspace)) this.generated.set(file.path, { file, isDue: true })
  }

  private markDue(paths: readonly string[]): void {
    for (const each of this.generated.values()) {
      each.isDue ||= 'root' in each.file && paths.some((path) => each.inputs?.has(path) ?? true)
    }
  }
}
