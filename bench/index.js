// Runs every benchmark, or those that are named: npm run bench -- calls sync
import { cpus } from 'node:os'

const PARTS = ['calls', 'footprint', 'source', 'types', 'sync', 'coverage', 'checked']

const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS
if (!chosen.every((part) => PARTS.includes(part))) {
  console.error(`Name any of: ${PARTS.join(', ')}`)
  process.exit(2)
}
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`)
for (const part of chosen) await import(`./${part}.js`)
