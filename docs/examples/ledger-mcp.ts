// Serves a ledger as MCP tools, over stdio.
import { McpServer } from '@modelcontextprotocol/server'
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio'
import { toolsOf } from 'keywise/tool'
import { Ledger } from './ledger.js'
import { kwLedger } from './named/ledger.js'

const server = new McpServer({ name: 'ledger', version: '1.0.0' })
for (const { name, execute, ...tool } of Object.values(toolsOf(kwLedger(new Ledger())))) {
  server.registerTool(name, tool, (input) => ({
    content: [{ type: 'text', text: String(execute(input)) }],
  }))
}
await server.connect(new StdioServerTransport())
