// Follows each guide word for word, in an empty folder, with the tarball in place of the npm package.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { expect } from 'chai'
import { emptyProject, ENV, tarball } from './scratch.js'

/** Runs each line of a shell block, and returns all that they print. One marked `# fails` must fail. */
function runCommands(folder, block) {
  const outputs = block.map((line) => {
    const command = line.replace(/^npm install keywise\b/, `npm install "${tarball}"`)
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: folder,
      env: ENV,
      shell: true,
      encoding: 'utf8',
    })
    expect(status !== 0, `${line}\n${stdout}${stderr}`).to.equal(line.endsWith('# fails'))
    return stdout + stderr
  })
  return outputs.join('')
}

function applyDiff(path, lines) {
  const side = (mark) => lines.flatMap((line) => (line[0] === mark ? line.slice(1) : [])).join('\n')
  const text = readFileSync(path, 'utf8')
  expect(text).to.include(side('-'))
  writeFileSync(path, text.replace(side('-'), side('+')))
}

function follow(guide) {
  const folder = emptyProject({})
  let printed = ''
  for (const [, language, code] of readFileSync(guide, 'utf8').matchAll(
    /```(\w+)\n([^]*?)\n```/g,
  )) {
    const lines = code.split('\n')
    if (language === 'sh') printed = runCommands(folder, lines)
    else if (language === 'text') for (const line of lines) expect(printed).to.include(line)
    else {
      const path = join(folder, /^\/\/ (\S+)$/.exec(lines[0])[1])
      if (language === 'diff') applyDiff(path, lines)
      else writeFileSync(path, `${code}\n`)
    }
  }
  return folder
}

describe('the guides', () => {
  const folders = {}

  for (const name of readdirSync('docs/guides')) {
    it(`work as written: ${name}`, () => {
      folders[name] = follow(`docs/guides/${name}`)
    })
  }

  it('leave an MCP server that a client can use', async () => {
    const client = new Client({ name: 'test', version: '1.0.0' })
    const server = { command: process.execPath, args: ['mcp.js'], cwd: folders['serving.md'] }
    await client.connect(new StdioClientTransport(server))
    try {
      const [tool] = (await client.listTools()).tools
      expect(tool).to.include({ name: 'book', description: 'Books a table' })
      const input = { guest: { name: 'A' }, day: '2030-03-09T19:00:00Z' }
      const { content } = await client.callTool({ name: 'book', arguments: input })
      expect(content[0].text).to.equal('2 seats for A in 2030')
    } finally {
      await client.close()
    }
  })
})
