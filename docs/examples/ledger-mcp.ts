// Serves a ledger as MCP tools, over stdio.
import { McpServer } from '@modelcontextprotocol/server'
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio'
import { toolOf } from 'keywise/tool'
import { Ledger, wrapLedger } from './ledger.js'

const { balance, transfer } = wrapLedger(new Ledger())
const tools = [
  toolOf(balance, { description: 'Gives the balance of an account' }),
  toolOf(transfer, { description: 'Moves an amount from one account to another' }),
]

const server = new McpServer({ name: 'ledger', version: '1.0.0' })
for (const { name, description, inputSchema, execute } of tools) {
  server.registerTool(name, { description, inputSchema }, (input) => ({
    content: [{ type: 'text', text: String(execute(input)) }],
  }))
}
await server.connect(new StdioServerTransport())
