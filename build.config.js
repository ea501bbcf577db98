// Builds dist/ as ESM and CommonJS. With --spec, also compiles specs and examples into .build/.
import { execFile } from 'node:child_process'
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { rollup } from 'rollup'
import { cli, library } from './rollup.config.js'

// Three TypeScript versions are installed and each claims the `tsc` bin, so this one goes by path.
// Version 7 is ten times as quick as the others.
const TSC = 'node_modules/typescript-7/bin/tsc'
const BIN = 'dist/esm/cli/main.js'

/** The examples' wrappers are not committed, since they repeat the comments of their modules. */
const EXAMPLES = [
  'date-fns --only differenceInDays,format --names-only --out docs/examples/named/date-fns.ts',
  './docs/examples/ledger.ts --methods Ledger --checked --out docs/examples/named/ledger.ts --project tsconfig.spec.json',
]

async function run(script, ...args) {
  try {
    await promisify(execFile)(process.execPath, [script, ...args])
  } catch (error) {
    console.error(error.stdout || error.message)
    process.exit(1)
  }
}

/** Writes each output, and returns the names of the packages that were merged into them. */
async function bundle({ output, ...options }) {
  const build = await rollup(options)
  for (const each of output) await build.write(each)
  return build.watchFiles.flatMap((file) => /node_modules[\\/]([^\\/]+)/.exec(file)?.[1] ?? [])
}

/** The merged packages' licences ask that their texts go wherever their code does. */
function writeLicences(packages) {
  const sections = [...new Set(packages)].sort().map((name) => {
    const folder = `node_modules/${name}`
    const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|copyright|notice)/i.test(file))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim())
    return [`${name} ${version} (${license})`, ...texts].join('\n\n')
  })
  const heading = 'The files in this folder include the code of these packages.'
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', `${[heading, ...sections].join('\n\n---\n\n')}\n`)
}

rmSync('dist', { recursive: true, force: true })
const [inLibrary, inCli] = await Promise.all([
  bundle(library),
  bundle(cli),
  run(TSC, '--emitDeclarationOnly'),
])
writeLicences([...inLibrary, ...inCli])
chmodSync(BIN, 0o755)

// The same typings describe CommonJS when they stand under a package.json that says so.
cpSync('dist/esm', 'dist/cjs', {
  recursive: true,
  filter: (path) => !/\.js(\.map)?$|[\\/]cli$/.test(path),
})
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

if (process.argv.includes('--spec')) {
  rmSync('.build', { recursive: true, force: true })
  await Promise.all(EXAMPLES.map((command) => run(BIN, 'generate', ...command.split(' '))))
  await run(TSC, '--project', 'tsconfig.spec.json')
}
