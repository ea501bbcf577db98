// Generates the files of all APIs in one project, and finds which of their functions are usable there.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import { APIS } from './coverage-apis.js'
import { callablesOf } from './coverage-members.js'
import { PRELUDE, probesOf } from './coverage-probes.js'
import { generate, inParallel, node } from './coverage-process.js'
import { writeProject } from './process.js'

const OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  types: ['node'],
  skipLibCheck: true,
}

const PARTS = 3

/** Each API with the size of its file, its report, and its functions, each with whether it is usable. */
export async function measureProject({ type, namesOnly, olderCompilers = [] }) {
  const folder = writeProject(`coverage-${type}-${namesOnly ? 2 : 1}`, {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...OPTIONS, outDir: 'out' } }),
  })
  mkdirSync(`${folder}/node_modules`)
  symlinkSync(resolve(), `${folder}/node_modules/keywise`, 'junction')
  const flags = namesOnly ? ['--names-only'] : []
  const apis = await inParallel(APIS.toReversed(), async (api) => {
    const report = await generate(folder, ...api.args, ...flags, '--out', `${api.file}.ts`)
    return { ...api, report, size: readFileSync(`${folder}/${api.file}.ts`).length }
  })
  writeProbes(folder, apis, namesOnly)
  const faults = await faultsUnder('typescript-7', folder)
  for (const api of apis) keepSoundProbes(folder, api, faults)
  const checks = olderCompilers.flatMap((compiler) =>
    splitProject(folder, apis).map((config) => [compiler, config]),
  )
  const older = await inParallel(checks, ([compiler, config]) =>
    faultsUnder(compiler, config, '--noEmit'),
  )
  const present = await inParallel(apis, (api) => findPresent(folder, api))

  return apis.toReversed().map((api) => ({
    ...api,
    members: api.members.map((member) => ({
      name: member.name,
      isUsable:
        present[apis.indexOf(api)].includes(member.name) &&
        isTypedAsDirect(api, member, [faults, ...older]),
    })),
  }))
}

/** Writes for each API a file of probes, and one that prints which wrappers have their function. */
function writeProbes(folder, apis, namesOnly) {
  const pathOf = ({ file }) => `${folder}/${file}.probes.ts`
  const openingOf = ({ imports, file }) => `${imports(file)}\n${PRELUDE}\noriginal`
  for (const api of apis) writeFileSync(pathOf(api), openingOf(api))
  const program = ts.createProgram(
    apis.map(pathOf),
    ts.convertCompilerOptionsFromJson(OPTIONS).options,
  )
  const checker = program.getTypeChecker()

  for (const api of apis) {
    const file = program.getSourceFile(pathOf(api))
    const root = checker.getTypeAtLocation(file.statements.at(-1).expression)
    const lines = openingOf(api).split('\n')
    api.members = callablesOf(checker, root, namesOnly && !api.isInstance).map((callable) => ({
      name: callable.name,
      probes: probesOf(checker, file, callable, namesOnly, api.maxOverloads).map(
        ({ control, test }) => ({
          controlLine: lines.push(control),
          testLine: lines.push(test),
        }),
      ),
    }))
    writeFileSync(pathOf(api), lines.join('\n'))
    // `match` binds without calling. It finds a problem of declaration in what is absent or unwrapped.
    writeFileSync(
      `${folder}/${api.file}.load.ts`,
      `${api.imports(api.file)}
      import { match } from 'keywise/fp'
      const isThere = (path: string) => {
        const result = match(path.split('.').reduce((holder: any, key) => holder?.[key], named), {})
        return result._tag === 'Right' || result.left.problems[0]!.code !== 'declaration'
      }
      console.log(JSON.stringify(${JSON.stringify(api.members.map(({ name }) => name))}.filter(isThere)))`,
    )
  }
}

/** Drops the probes whose direct call does not compile, and the direct calls, which have done their job. */
function keepSoundProbes(folder, { file, members }, faults) {
  for (const member of members) {
    member.probes = member.probes.filter(
      ({ controlLine }) => !faults.has(`${file}.probes:${controlLine}`),
    )
  }
  const kept = new Set(members.flatMap(({ probes }) => probes.map(({ testLine }) => testLine)))
  const path = `${folder}/${file}.probes.ts`
  const lines = readFileSync(path, 'utf8').split('\n')
  const isKept = (line, at) => !line.startsWith('void ') || kept.has(at + 1)
  writeFileSync(path, lines.map((line, at) => (isKept(line, at) ? line : '')).join('\n'))
}

/** Configs for parts of the project, since the compilers that run on Node would need gigabytes for all of it. */
const splitProject = (folder, apis) =>
  Array.from({ length: PARTS }, (_, part) => {
    const files = apis.filter((_, at) => at % PARTS === part).map(({ file }) => `${file}.probes.ts`)
    const config = `${folder}/tsconfig.${part}.json`
    writeFileSync(config, JSON.stringify({ compilerOptions: OPTIONS, files }))
    return config
  })

/** The places that a compiler faults, as `file` and as `file:line`. */
async function faultsUnder(compiler, config, ...flags) {
  const { failed, output } = await node([
    `node_modules/${compiler}/bin/tsc`,
    ...flags,
    '-p',
    config,
  ])
  const errors = [...output.matchAll(/^\S*?([\w.-]+)\.ts\((\d+),\d+\): error TS(\d+)/gm)]
  // After a syntax error or a crash, no types were checked.
  if ((failed && !errors.length) || errors.some(([, , , code]) => code < 1200)) {
    throw new Error(`${compiler} could not check the probes:\n${output.slice(0, 2000)}`)
  }
  return new Set(errors.flatMap(([, file, line]) => [file, `${file}:${line}`]))
}

async function findPresent(folder, { file, members, isTypesOnly }) {
  if (isTypesOnly) return members.map(({ name }) => name)
  const { failed, output } = await node([`out/${file}.load.js`], folder)
  if (failed) console.error(`${file} does not load:\n${output}`)
  return failed ? [] : JSON.parse(output.split('\n')[0])
}

/** Some probe is sound, and every sound one has the direct call's types under each compiler. */
const isTypedAsDirect = ({ file }, { probes }, runs) =>
  probes.length > 0 &&
  runs.every(
    (faults) =>
      !faults.has(file) &&
      probes.every(({ testLine }) => !faults.has(`${file}.probes:${testLine}`)),
  )
