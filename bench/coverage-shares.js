// The share of each API that is usable by name: wrapped, and typed as the direct call is.
import { writeFileSync } from 'node:fs'
import ts from 'typescript'
import { PRELUDE, probesOf } from './coverage-probes.js'
import { generate, inParallel, node } from './coverage-process.js'
import { writeProject } from './process.js'
import { printTable } from './report.js'

const COMPILERS = ['typescript-5', 'typescript', 'typescript-7']
const CANVAS = 'CanvasRenderingContext2D'
const MODULES = [
  ...['node:fs', 'node:fs/promises', 'node:crypto', 'node:child_process'],
  ...['lodash', 'date-fns', 'semver', 'rxjs', 'three', 'd3-array'],
]

const folder = writeProject('coverage', {})
const APIS = [
  ...MODULES.map((module) => ({
    title: module,
    args: [module],
    imports: (file) => `import ${module === 'lodash' ? '' : '* as '}original from '${module}'
      import * as named from './${file}.js'`,
  })),
  {
    title: 'the canvas context',
    args: ['globalThis', '--methods', CANVAS],
    imports: (file) => `import { kw${CANVAS} } from './${file}.js'
      declare const original: ${CANVAS}; const named = kw${CANVAS}(original)`,
  },
]
const apis = await inParallel(APIS, async (api) => {
  const file = api.title.replace(/\W/g, '-')
  const report = await generate(folder, ...api.args, '--out', `${file}.ts`)
  const opening = `${api.imports(file)}\n${PRELUDE}\noriginal`
  writeFileSync(`${folder}/${file}.probes.ts`, opening)
  return { ...api, file, report, opening }
})

const program = ts.createProgram(
  apis.map(({ file }) => `${folder}/${file}.probes.ts`),
  { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: ['node'] },
)
for (const api of apis) {
  const path = `${folder}/${api.file}.probes.ts`
  const lines = api.opening.split('\n')
  api.members = probesOf(program.getTypeChecker(), program.getSourceFile(path))
  for (const probe of api.members.flatMap(({ probes }) => probes)) {
    probe.controlLine = lines.push(probe.control)
    probe.testLine = lines.push(probe.test)
  }
  writeFileSync(path, lines.join('\n'))
}

/** The places that a compiler faults, as `file` and as `file:line`. */
async function faultsUnder(compiler) {
  const { failed, output } = await node([
    `node_modules/${compiler}/bin/tsc`,
    '--noEmit',
    '-p',
    folder,
  ])
  const errors = [...output.matchAll(/^\S*?([\w.-]+)\.ts\((\d+),\d+\): error TS(\d+)/gm)]
  // After a syntax error or a crash, no types were checked.
  if ((failed && !errors.length) || errors.some(([, , , code]) => code < 1200)) {
    throw new Error(`${compiler} could not check the probes:\n${output.slice(0, 2000)}`)
  }
  return new Set(errors.flatMap(([, file, line]) => [file, `${file}:${line}`]))
}
const faults = await inParallel(COMPILERS, faultsUnder)

/** Under each compiler, a probe is sound, and every sound one has the direct call's types. */
const isUsable = ({ file, report }, { name, probes }) =>
  !new RegExp(`^(\\w+\\.)?${name}: left unwrapped`, 'm').test(report) &&
  faults.every((faulted) => {
    const compiles = (line) => !faulted.has(`${file}.probes:${line}`)
    const sound = probes.filter(({ controlLine }) => compiles(controlLine))
    return !faulted.has(file) && sound.length && sound.every(({ testLine }) => compiles(testLine))
  })

function row(title, chosen, target) {
  const members = chosen.flatMap((api) => api.members.map((member) => ({ api, ...member })))
  const unusable = members.filter((member) => !isUsable(member.api, member))
  const ambiguous = members.filter(({ api, name }) => api.report.includes(`such as ${name}(`))
  const share = 100 * (1 - unusable.length / members.length)
  const verdict = share >= target ? 'met' : 'MISSED'
  const names = chosen.length > 1 ? '' : unusable.map(({ name }) => name).join(' ')
  return [
    title,
    members.length,
    `${share.toFixed(1)}%`,
    `${target}%`,
    verdict,
    ambiguous.length,
    names,
  ]
}

printTable(
  'Exports with two or more parameters, every overload called by name, on TypeScript 5.9, 6 and 7',
  ['', 'exports', 'usable', 'at least', '', 'with an ambiguous form', 'not usable'],
  [...apis.map((api) => row(api.title, [api], 85)), row('all', apis, 95)],
)
