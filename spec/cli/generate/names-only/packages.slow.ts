import { expect } from 'chai'
import { Redis } from 'ioredis'
import { config, generateProject } from '../project.js'

const COMMANDS = [
  'fs-extra --only outputJsonSync,default.readJsonSync',
  'gl-matrix --only mat4,vec3.add',
  'luxon --only DateTime',
  'dayjs',
  'ramda --only assoc,mergeRight',
  'rxjs --only combineLatest,of,timer,asyncScheduler',
  'node:path',
  'node:child_process --only spawnSync',
  'express --only default,application',
  'sharp --only default --methods Sharp',
  'pdfkit --methods PDFKit.PDFDocument',
  'ioredis --only default --methods Redis',
]

const USE = `import type { Redis } from 'ioredis'
import { firstValueFrom } from 'rxjs'
import { spawnSync } from './child_process.js'
import dayjs from './dayjs.js'
import express, { application } from './express.js'
import fs, { outputJsonSync } from './fs-extra.js'
import { mat4, vec3 } from './gl-matrix.js'
import { kwRedis } from './ioredis.js'
import { DateTime } from './luxon.js'
import path from './path.js'
import Document, { kwPDFDocument } from './pdfkit.js'
import { assoc, mergeRight } from './ramda.js'
import { asyncScheduler, combineLatest, of, timer } from './rxjs.js'
import sharp, { kwSharp } from './sharp.js'

export function json(file: string) {
  outputJsonSync({ file, data: { data: [1, 2] } })
  return fs.readJsonSync({ file })
}
export function matrices() {
  const out: mat4 = mat4.perspective({ out: mat4.create(), fovy: Math.PI / 2, aspect: 2, near: 1, far: 3 })
  return [out[0], vec3.add({ out: [0, 0, 0], a: [1, 2, 3], b: [1, 1, 1] })]
}
export function dates() {
  const time: DateTime = DateTime.local({ year: 2030, month: 3 })
  const day: dayjs.Dayjs = dayjs({ date: '2030-03-02', format: 'YYYY-MM-DD', strict: true })
  return [time.toISODate(), time instanceof DateTime, day.date()]
}
export const objects = () => [assoc({ prop: 'c', val: 3, obj: {} }), mergeRight({ l: { a: 1 }, r: {} })]
export const streams = () =>
  firstValueFrom(combineLatest({ sources: [of({ value: 'a' }), timer({ due: 0, scheduler: asyncScheduler })] }))
export const paths = () => path.win32.posix.win32.join({ paths: ['a', 'b'] })
export const spawned = () => spawnSync({ command: process.execPath, options: { input: 'console.log(1)' } }).stdout.toString()
export const server = () => [typeof application.listen, typeof express().use, typeof express.json({ options: {} })]
export async function image() {
  const blank = sharp({ options: { create: { width: 4, height: 4, channels: 3, background: 'red' } } })
  const { info } = await kwSharp(blank).resize({ widthOrOptions: 2, height: 1 }).toBuffer({ resolveWithObject: true })
  return [info.width, info.height]
}
export function page() {
  const document = new Document({ options: { size: [200, 100] } })
  return kwPDFDocument(document).text({ text: 'a', x: 5, y: 6 }) === document && document.x
}
export function commands(redis: Redis) {
  const { blpop, set, lmove } = kwRedis(redis)
  // @ts-expect-error two overloads place these names differently
  void (() => lmove({ source: 'a', destination: 'b', left: 'LEFT', right: 'RIGHT' }))
  return [blpop({ timeout: 1, keys: ['a', 'b'] }), set({ key: 'a', value: 1, secondsToken: 'EX', seconds: 5 })]
}`

describe('generate --names-only, on real packages', () => {
  let project, use

  before(async () => {
    const typed = ['node', 'fs-extra', 'luxon', 'ramda', 'express', 'pdfkit']
    const modules = COMMANDS.map((command) => command.split(' ')[0])
    const packages = [
      ...modules.filter((name) => !name.startsWith('node:')),
      ...typed.map((name) => `@types/${name}`),
    ]
    project = generateProject(
      {
        'tsconfig.json': config({ skipLibCheck: true, types: ['node'], declaration: false }),
        'use.ts': USE,
      },
      { packages },
    )
    for (const [at, command] of COMMANDS.entries()) {
      project.generate(
        ...command.split(' '),
        '--names-only',
        '--out',
        `${modules[at].replace('node:', '')}.ts`,
      )
    }
    project.compile()
    use = await project.load('out/use.js')
  })

  it('compiles their calls', () => project.build())

  it('writes data whose keys are names', () => {
    expect(use.json(project.path('data.json'))).to.deep.equal({ data: [1, 2] })
    expect(use.objects()).to.deep.equal([{ c: 3 }, { a: 1 }])
  })

  it('reaches namespaces, statics and cycles', () => {
    expect(use.matrices()).to.deep.equal([0.5, [2, 3, 4]])
    expect(use.dates()).to.deep.equal(['2030-03-01', true, 2])
    expect(use.paths()).to.equal('a\\b')
    expect(use.server()).to.deep.equal(['function', 'function', 'function'])
  })

  it('picks the overload that a direct call means', async () => {
    expect(await use.streams()).to.deep.equal(['a', 0])
    expect(use.spawned()).to.equal('1\n')
  })

  it("wraps instances' methods", async () => {
    expect([await use.image(), use.page()]).to.deep.equal([[2, 1], 5])
    // It has no connection, and returns each command instead of sending it.
    const redis = Object.assign(new Redis({ lazyConnect: true }), {
      sendCommand: ({ name, args }) => [name, ...args].join(' '),
    })
    expect(use.commands(redis)).to.deep.equal(['blpop a b 1', 'set a 1 EX 5'])
  })
})
