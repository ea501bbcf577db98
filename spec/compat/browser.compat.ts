import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { expect } from 'chai'
import { project, run, tool } from './scratch.js'

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]
const [RED, CLEAR] = ['255,0,0,255', '0,0,0,0']

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path))
  return found ?? expect.fail('Put chromium on PATH, or its path in CHROMIUM.')
}

describe('in Chromium', () => {
  let browser

  before(async () => {
    const { chromium } = createRequire(tool('x'))('playwright-core')
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS })
  })

  after(() => browser?.close())

  /** Bundles the page.js of a folder, runs it, and returns its `window.result`. */
  async function visit(folder, scriptPolicy) {
    const script = run(folder, tool('.bin/esbuild'), 'page.js', '--bundle', '--minify')
    // Chromium reports a violation later, so the page's listener also gets those of start-up.
    const server = createServer(({ url }, response) => {
      response.setHeader(
        'Content-Security-Policy',
        `default-src 'self'; script-src ${scriptPolicy}`,
      )
      response.setHeader('Content-Type', url === '/page.js' ? 'text/javascript' : 'text/html')
      response.end(url === '/page.js' ? script : '<!doctype html><script src="/page.js"></script>')
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const page = await browser.newPage()
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
      return await page.evaluate('window.result')
    } finally {
      await page.close()
      server.close()
    }
  }

  function paint(entry, scriptPolicy) {
    // The whole entry is kept, so that reflect-metadata runs under the policy too.
    const source = `import * as keywise from '${entry}'
      import { paint } from './canvas.js'
      window.keywise = keywise
      window.result = paint(keywise.kw)`
    return visit(project({ 'page.js': source }), scriptPolicy)
  }

  const pixels = [RED, CLEAR, RED, CLEAR]

  it('the main entry draws on a canvas', async () => {
    expect(await paint('keywise', "'self' 'unsafe-eval'")).to.deep.equal({ pixels, violations: [] })
  })

  it('the main entry draws without unsafe-eval, after one attempt', async () => {
    expect(await paint('keywise', "'self'")).to.deep.equal({ pixels, violations: ['eval'] })
  })

  it('keywise/jitless raises no violation', async () => {
    expect(await paint('keywise/jitless', "'self'")).to.deep.equal({ pixels, violations: [] })
  })

  for (const policy of ["'self' 'unsafe-eval'", "'self'"]) {
    it(`a generated drawImage takes 3, 5 and 9 arguments, under ${policy}`, async () => {
      const folder = project({
        'page.js': `import { drawEachWay } from './canvas.js'
          import { kwCanvasRenderingContext2D } from './named.js'
          window.result = drawEachWay(kwCanvasRenderingContext2D)`,
      })
      const methods = ['--methods', 'CanvasRenderingContext2D']
      run(folder, tool('.bin/keywise'), 'generate', 'globalThis', ...methods, '--out', 'named.js')
      const { direct, ...others } = await visit(folder, policy)
      expect(new Set(direct).size).to.equal(3)
      expect(others).to.deep.equal({ byPosition: direct, byName: direct, mixed: direct })
    })
  }
})
