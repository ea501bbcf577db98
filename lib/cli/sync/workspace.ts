import { existsSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { createProgram, type ProgramSettings, type Ts } from '../project/compiler.js'
import { CONFIG_NAMES, expandPaths, loadProjects, type Project, shown } from '../project/config.js'
import { isInNodeModules } from '../project/files.js'
import { showProgress } from '../project/progress.js'
import { UsageError } from '../usage-error.js'
import { isComponent } from './unread-files.js'

export const isDataOrTypings = (path: string): boolean => /\.json$|\.d\.(\w+\.)?[cm]?ts$/.test(path)

/** The projects of a run, and which of their files it is to sync. */
export class Workspace {
  /** The files that the command line names, or `undefined` for all. */
  readonly named: ReadonlySet<string> | undefined
  readonly projects: readonly Project[]
  /** For each file, the first project that lists it. */
  private readonly homes: ReadonlyMap<string, Project>

  constructor(paths: readonly string[], config: string | undefined) {
    this.named = paths.length ? new Set(expandPaths(paths)) : undefined
    this.projects = loadProjects(config, !!this.named)
    this.homes = new Map(
      this.projects
        .toReversed()
        .flatMap((project) => project.fileNames.map((path) => [path, project] as const)),
    )
  }

  /** Whether the run may write a file. One that no project lists may still be imported by one. */
  readonly includes = (path: string): boolean => {
    const isInProject = this.homes.has(path) || this.projects.some((each) => isUnder(each, path))
    return (
      (this.named?.has(path) ?? isInProject) && !isDataOrTypings(path) && !isInNodeModules(path)
    )
  }

  /** Whether a config or the command line names a file. */
  lists(path: string): boolean {
    return this.homes.has(path) || !!this.named?.has(path)
  }

  isConfig(path: string): boolean {
    const isUsual = this.projects.some(({ folder }) =>
      CONFIG_NAMES.some((name) => join(folder, name) === path),
    )
    return isUsual || this.projects.some(({ settingsFiles }) => settingsFiles.includes(path))
  }

  /** The folders of the projects, and the files and configs that lie outside them. */
  places(): string[] {
    const { projects, homes, named = [] } = this
    const files = [
      ...homes.keys(),
      ...named,
      ...projects.flatMap(({ settingsFiles }) => settingsFiles),
    ]
    const outside = files.filter((path) => !projects.some((project) => isUnder(project, path)))
    return [...projects.map(({ folder }) => folder), ...outside]
  }

  /** Loads a project, unless it has nothing to sync. Named files need all of it, for its overrides. */
  load(
    project: Project,
    reused: Pick<ProgramSettings, 'parsed' | 'oldProgram'> = {},
  ): Ts.Program | undefined {
    const { fileNames, options, references, folder } = project
    const named = [...(this.named ?? [])].filter(
      (path) => !isComponent(path) && this.belongsTo(project, path),
    )
    if (!(this.named ? named : fileNames).length) return undefined
    showProgress(`Loading ${shown(folder)}…`)
    const lost = fileNames.find((path) => !existsSync(path))
    if (lost) throw new UsageError(`The config lists ${shown(lost)}, which does not exist.`)
    const settings = {
      // Before TypeScript 6, a config with no `types` meant all of them.
      types: ['*'],
      ...options,
      ...(named.some((path) => /\.[cm]?jsx?$/.test(path)) && { allowJs: true }),
      // Without this, a type does not show whether it takes `undefined`.
      strictNullChecks: true,
    }
    return createProgram([...new Set([...fileNames, ...named])], settings, {
      references,
      ...reused,
    })
  }

  /** The files that are synced with this project, in the order of its program. */
  filesOf(project: Project, program: Ts.Program): Ts.SourceFile[] {
    return program.getSourceFiles().filter(({ fileName }) => {
      const path = resolve(fileName)
      return this.belongsTo(project, path) && this.includes(path)
    })
  }

  /** A named file that no project lists goes with the first. */
  private belongsTo(project: Project, path: string): boolean {
    const home = this.homes.get(path) ?? (this.named && this.projects[0])
    return home ? home === project : isUnder(project, path)
  }
}

const isUnder = ({ folder }: Project, path: string): boolean => path.startsWith(folder + sep)
