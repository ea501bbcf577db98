import { generateText, stepCountIs } from 'ai'
import { MockLanguageModelV3 } from 'ai/test'
import { expect } from 'chai'
import { Hono } from 'hono'
import { kw, param } from 'keywise'
import { invoke } from 'keywise/fp'
import { toolOf, toolsOf } from 'keywise/tool'
import { z } from 'zod'

const book = kw(
  (day, seats, guests = []) => `${seats} on ${day.toISOString().slice(0, 10)} for [${guests}]`,
  [
    param('day', Date),
    param('seats', z.number().max(9), { default: 2 }),
    param('guests?', z.array(z.string())),
  ],
)

describe('a tool in the ai package', () => {
  const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } }
  const answer = (content, reason) => ({
    content: [content],
    finishReason: { unified: reason, raw: reason },
    usage,
    warnings: [],
  })
  const calling = (input, toolCallId) =>
    answer(
      { type: 'tool-call', toolCallId, toolName: 'book', input: JSON.stringify(input) },
      'tool-calls',
    )

  it('takes what toolsOf returns', async () => {
    const model = new MockLanguageModelV3({
      doGenerate: async () => calling({ day: '2030-03-09' }, 'only'),
    })
    const { toolResults } = await generateText({ model, tools: toolsOf({ book }), prompt: 'Book' })
    expect(toolResults[0].output).to.equal('2 on 2030-03-09 for []')
  })

  for (const strict of [false, true]) {
    it(`lets a model correct its call${strict ? ', in strict form' : ''}`, async () => {
      const day = '2030-03-09T00:00:00Z'
      const corrected = { day, seats: null, guests: null }
      const answers = [
        calling({ day, seats: 10, guests: null }, 'first'),
        calling(corrected, 'second'),
        answer({ type: 'text', text: 'Booked' }, 'stop'),
      ]
      const model = new MockLanguageModelV3({ doGenerate: async () => answers.shift() })
      const tools = { book: toolOf(book, { description: 'Books a table', strict }) }
      const { steps } = await generateText({
        model,
        tools,
        prompt: 'Book',
        stopWhen: stepCountIs(3),
      })

      const [first, second, third] = model.doGenerateCalls
      expect(first.tools[0].description).to.equal('Books a table')
      expect(first.tools[0].inputSchema.properties.seats).to.include({ maximum: 9, default: 2 })
      expect(JSON.stringify(second.prompt.at(-1))).to.include('at most 9')
      expect(steps[1].toolResults[0].output).to.equal('2 on 2030-03-09 for []')
      expect(third.prompt.at(-2).content[0].input).to.deep.equal(corrected)
    })
  }
})

describe('an endpoint in Hono', () => {
  const respond = (context, input) => {
    const { left, right } = invoke(book, input, { from: 'query' })
    return left ? context.json(left.problems, 400) : context.text(right)
  }
  const app = new Hono()
    .get('/search', (context) => respond(context, new URL(context.req.url).searchParams))
    .get('/queries', (context) => respond(context, context.req.queries()))
    .post('/form', async (context) => respond(context, await context.req.formData()))
    .post('/body', async (context) => respond(context, await context.req.parseBody({ all: true })))

  function toMultipart(query) {
    const form = new FormData()
    for (const [key, value] of new URLSearchParams(query)) form.append(key, value)
    return form
  }
  const senders = {
    'a query string': (query) => app.request(`/search?${query}`),
    'a parsed query': (query) => app.request(`/queries?${query}`),
    'a form': (query) => app.request('/form', { method: 'POST', body: new URLSearchParams(query) }),
    'a parsed multipart form': (query) =>
      app.request('/body', { method: 'POST', body: toMultipart(query) }),
  }

  for (const [name, send] of Object.entries(senders)) {
    it(`serves ${name}`, async () => {
      const textOf = async (query) => (await send(query)).text()
      expect(await textOf('day=2030-03-09&seats=&guests=A')).to.equal('2 on 2030-03-09 for [A]')
      expect(await textOf('guests=A&guests=1&seats=4&day=2030-03-09')).to.equal(
        '4 on 2030-03-09 for [A,1]',
      )
    })

    it(`refuses ${name} that is wrong`, async () => {
      const response = await send('day=a&day=b&seats=10')
      const problems = await response.json()
      expect(response.status).to.equal(400)
      expect(problems.map(({ code }) => code)).to.deep.equal(['duplicate', 'type'])
      expect(problems[1].message).to.include('at most 9')
    })
  }
})
