// Serves a ledger on loopback. The port is the first argument, or else any free one.
import type { AddressInfo } from 'node:net'
import { createRpcServer } from './json-rpc.js'
import { Ledger } from './ledger.js'
import { kwLedger } from './named/ledger.js'

const server = createRpcServer(kwLedger(new Ledger()))
server.listen(Number(process.argv[2] ?? 0), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
