// Builds dist/ as ESM and CommonJS. With --spec, also compiles specs and examples into .build/.
import { execFile } from 'node:child_process'
import { chmodSync, rmSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'

// Three TypeScript versions are installed and each claims the `tsc` bin, so this one goes by path.
const TSC = 'node_modules/typescript/bin/tsc'

async function compile(project, outDir) {
  rmSync(outDir, { recursive: true, force: true })
  try {
    await promisify(execFile)(process.execPath, [TSC, '--project', project])
  } catch (error) {
    console.error(error.stdout || error.message)
    process.exit(1)
  }
}

await Promise.all([compile('tsconfig.json', 'dist/esm'), compile('tsconfig.cjs.json', 'dist/cjs')])
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
chmodSync('dist/esm/cli/main.js', 0o755)
if (process.argv.includes('--spec')) await compile('tsconfig.spec.json', '.build')
