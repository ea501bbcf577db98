// Serves the methods of an object over JSON-RPC 2.0, by name and by position.
import { createServer, type Server } from 'node:http'
import { fold } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { signatureOf } from 'keywise'
import { invoke } from 'keywise/fp'

type Wrapper = Parameters<typeof invoke>[0] & ((...args: never) => unknown)
type Api = Readonly<Record<string, Wrapper | undefined>>
type Outcome = { result: unknown } | { error: { code: number; message: string; data?: unknown } }

const MAX_BODY_LENGTH = 1_000_000

const Request = t.intersection([
  t.type({ jsonrpc: t.literal('2.0'), method: t.string }),
  t.partial({
    params: t.union([t.UnknownArray, t.UnknownRecord]),
    id: t.union([t.string, t.number, t.null]),
  }),
])

const failure = (code: number, message: string, data?: unknown): Outcome => ({
  error: { code, message, data },
})

const INTERNAL_ERROR = failure(-32603, 'Internal error')

/** Each answer is written out by itself, so that one bad result does not spoil a batch. */
function reply(id: unknown, outcome: Outcome): string {
  try {
    // A result that is left out, such as a function, would make an answer with no result.
    if ('result' in outcome && JSON.stringify(outcome.result) === undefined) {
      return reply(id, INTERNAL_ERROR)
    }
    return JSON.stringify({ jsonrpc: '2.0', id, ...outcome })
  } catch {
    return reply(id, INTERNAL_ERROR)
  }
}

/** A generated wrapper takes only names, so params by position get the labels of their parameters. */
function toNames(wrapper: Wrapper, params: object): object {
  if (!Array.isArray(params)) return params
  const { parameters } = signatureOf(wrapper)
  const restAt = parameters.findIndex(({ kind }) => kind === 'rest')
  const values =
    restAt < 0 || params.length <= restAt
      ? params
      : [...params.slice(0, restAt), params.slice(restAt)]
  // A value too many gets a name that no parameter has, and so is refused.
  return Object.fromEntries(
    values.map((value, at) => [parameters[at]?.label ?? `#${at + 1}`, value]),
  )
}

async function call(api: Api, method: string, params: object): Promise<Outcome> {
  try {
    // An object of wrapped methods has no prototype, so a method such as "toString" is not found.
    const wrapper = api[method]
    if (!wrapper) return failure(-32601, 'Method not found')
    return await pipe(
      invoke(wrapper, toNames(wrapper, params)),
      fold(
        // Problems never hold a value, so they are safe to send back.
        async ({ problems }) =>
          problems.some(({ code }) => code === 'declaration')
            ? INTERNAL_ERROR
            : failure(-32602, 'Invalid params', problems),
        async (result) => ({ result: (await result) ?? null }),
      ),
    )
  } catch {
    return INTERNAL_ERROR
  }
}

/** A notification, which has no id, gets no answer. */
async function answerRequest(api: Api, request: unknown): Promise<string | undefined> {
  if (!Request.is(request)) return reply(null, failure(-32600, 'Invalid Request'))
  const outcome = await call(api, request.method, request.params ?? {})
  return request.id === undefined ? undefined : reply(request.id, outcome)
}

async function answerBody(api: Api, body: string): Promise<string | undefined> {
  let parsed: unknown
  try {
    parsed = JSON.parse(body)
  } catch {
    return reply(null, failure(-32700, 'Parse error'))
  }
  if (!Array.isArray(parsed) || !parsed.length) return answerRequest(api, parsed)
  const answers = await Promise.all(parsed.map((request) => answerRequest(api, request)))
  return answers.some(Boolean) ? `[${answers.filter(Boolean).join()}]` : undefined
}

export const createRpcServer = (api: Api): Server =>
  createServer((request, response) => {
    let body = ''
    request.setEncoding('utf8')
    request.on('data', (chunk: string) => {
      body += chunk
      if (body.length > MAX_BODY_LENGTH) request.destroy()
    })
    request.on('end', async () => {
      const answer = await answerBody(api, body)
      if (!answer) return void response.writeHead(204).end()
      response.writeHead(200, { 'content-type': 'application/json' }).end(answer)
    })
  })
