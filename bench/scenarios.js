// Each scenario makes one contender: a function of three numbers that makes the call under test.
import Args from 'args-js'
import { asFunction, createContainer } from 'awilix'
import * as t from 'io-ts'
import { brand, define, kw, overload, param } from 'keywise'
import { invoke } from 'keywise/fp'
import { kw as jitless } from 'keywise/jitless'
import typed from 'typed-function'
import { z } from 'zod'
import {
  adapter,
  checkedAdapter,
  mixedAdapter,
  optionsAdapter,
  partialAdapter,
  restAdapter,
  wideAdapter,
} from './adapters.js'

export function volume(width, height, depth = 2, scale = 1) {
  return width + 3 * height + 5 * depth + 7 * scale
}

const withOptions = (width, height, { depth, scale }) => volume(width, height, depth, scale)
const withRest = (width, ...others) => volume(width, others[0], undefined, others[1])
const withNamed = ({ width, height, depth, scale }) => volume(width, height, depth, scale)

// As cheap as a body gets. Its constants make its result that of `direct`.
const HOSTS = ['ten.chars.', 'also.ten.x']
const connect = (host, port, retries = 0, timeout = 0) => host.length + port + retries + timeout

class Shelf {
  offset = 0

  volume(width, height, depth = 2, scale = 1) {
    return this.offset + width + 3 * height + 5 * depth + 7 * scale
  }
}

class Box {
  constructor(width, height, depth = 2, scale = 1) {
    this.volume = width + 3 * height + 5 * depth + 7 * scale
  }
}

const LIST = ['width', 'height', 'depth?', 'scale?']

/** Every call below gives three of the four arguments, and must return what this one does. */
export const direct = (a, b, c) => volume(a, b, undefined, c)

const byName = (f) => (a, b, c) => f({ height: b, scale: c, width: a })
const mixed = (f) => (a, b, c) => f(a, b, { scale: c })
const built = (f) => (a, b, c) => f({ height: b, scale: c, width: a }).volume
const restByName = (f) => (a, b, c) => f({ others: [b, c], width: a })
const remaining = (f) => (a, b, c) => f({ scale: c, width: a }) + 3 * b

/** One call site that gets its three keys in all six orders. */
function inManyOrders(f) {
  const makers = [
    (width, height, scale) => ({ width, height, scale }),
    (width, height, scale) => ({ width, scale, height }),
    (width, height, scale) => ({ height, width, scale }),
    (width, height, scale) => ({ height, scale, width }),
    (width, height, scale) => ({ scale, width, height }),
    (width, height, scale) => ({ scale, height, width }),
  ]
  return (a, b, c) => f(makers[a % 6](a, b, c))
}

/** Every one of `count` parameters is given by name. */
function wide(count, wrap) {
  const labels = Array.from({ length: count }, (_, at) => `p${at}`)
  const fn = new Function(...labels, `return ${labels.join(' + ')}`)
  const names = labels.map((label, at) => `${label}: ${at ? 0 : 'direct(a, b, c)'}`).reverse()
  return new Function('f', 'direct', `return (a, b, c) => f({ ${names} })`)(
    wrap(fn, labels),
    direct,
  )
}

export const SCENARIOS = {
  'direct call': () => direct,
  adapter: () => byName(adapter(volume)),
  'by name': () => byName(kw(volume, LIST)),
  'by name, ignore': () => byName(kw(volume, LIST, { unknown: 'ignore' })),
  'by name, jitless': () => byName(jitless(volume, LIST)),
  'the binder': () => {
    // Where its one attempt to generate code fails, the main entry stays with the binder.
    const call = byName(kw(volume, LIST))
    const original = Function
    globalThis.Function = new Proxy(original, {
      construct() {
        throw new EvalError('Code generation is forbidden')
      },
    })
    for (let count = 0; count < 100; count++) call(1, 2, 3)
    globalThis.Function = original
    return call
  },
  'by brand': () => {
    const [Width, Height, Depth, Scale] = LIST.map((label) => brand(label, t.number))
    const f = kw(volume, [Width, Height, Depth, Scale])
    return (a, b, c) => f(Height(b), Scale(c), Width(a))
  },
  mixed: () => mixed(kw(volume, LIST)),
  'mixed, by hand': () => mixed(mixedAdapter(volume)),
  'typed names': () =>
    byName(
      kw(
        volume,
        LIST.map((label) => param(label, t.number)),
      ),
    ),
  'typed names, by hand': () => byName(checkedAdapter(volume)),
  method: () => byName(kw(new Shelf(), 'volume', LIST)),
  'method, by hand': () => {
    const shelf = new Shelf()
    return byName(adapter((a, b, c, d) => shelf.volume(a, b, c, d)))
  },
  constructor: () => built(kw(Box, LIST)),
  'constructor, by hand': () => built(adapter((a, b, c, d) => new Box(a, b, c, d))),
  partial: () => remaining(kw(volume, LIST).partial({ height: 0 })),
  'partial, by hand': () => remaining(partialAdapter(volume, 0)),
  '**': () => byName(kw(withOptions, ['width', 'height', '**options'])),
  '**, by hand': () =>
    byName(({ width, height, ...options }) => withOptions(width, height, options)),
  overload: () =>
    byName(
      overload(
        kw((side) => side, ['side']),
        kw(volume, LIST),
      ),
    ),
  'last step of curry': () => remaining(kw(volume, LIST).curry({ height: 0 })),
  'options object': () =>
    mixed(kw(withOptions, ['width', 'height', param('options', { takesObject: true })])),
  'options object, by hand': () => mixed(optionsAdapter(withOptions)),
  'rest by name': () => restByName(kw(withRest, ['width', '...others'])),
  'rest by name, by hand': () => restByName(restAdapter(withRest)),
  define: () => byName(define(LIST, withNamed)),
  'define, by hand': () =>
    byName(adapter((width, height, depth, scale) => withNamed({ width, height, depth, scale }))),
  invoke: () => {
    const f = kw(
      volume,
      LIST.map((label) => param(label, z.number())),
    )
    return byName((input) => invoke(f, input).right)
  },
  'invoke, by hand': () => {
    const [required, optional] = [z.number(), z.number().optional()]
    const schema = z.strictObject({
      width: required,
      height: required,
      depth: optional,
      scale: optional,
    })
    return byName((input) => withNamed(schema.safeParse(input).data))
  },
  'brands, cheap body': () => {
    const [Host, Port, Retries] = [
      brand('Host', t.string),
      brand('Port', t.number),
      brand('Retries', t.number),
    ]
    const f = kw(connect, [Host, Port, Retries, 'timeout?'])
    return (a, b, c) => f(Port(a + 3 * b), Retries(7 * c), Host(HOSTS[a & 1]))
  },
  'brands, cheap body, direct': () => (a, b, c) => connect(HOSTS[a & 1], a + 3 * b, 7 * c),
  'many key orders': () => inManyOrders(kw(volume, LIST)),
  'many key orders, by hand': () => inManyOrders(adapter(volume)),
  ...Object.fromEntries(
    [2, 8, 32].flatMap((count) => [
      [`${count} parameters`, () => wide(count, kw)],
      [`${count} parameters, by hand`, () => wide(count, wideAdapter)],
    ]),
  ),
  awilix: () => {
    const container = createContainer({ injectionMode: 'CLASSIC' })
    const given = {}
    for (const name of ['width', 'height', 'scale'])
      container.register(name, { resolve: () => given[name] })
    container.register('volume', asFunction(volume))
    return (a, b, c) => {
      given.width = a
      given.height = b
      given.scale = c
      return container.resolve('volume')
    }
  },
  'typed-function': () => {
    const f = typed({
      'number, number, number': (width, height, scale) => volume(width, height, undefined, scale),
      'number, number, number, number': volume,
    })
    return (a, b, c) => f(a, b, c)
  },
  'args-js': () => {
    const [required, optional] = [Args.INT | Args.Required, Args.INT | Args.Optional]
    function f() {
      // args-js consumes its scheme, so each call needs a new one.
      const scheme = [
        { width: required },
        { height: required },
        { depth: optional },
        { scale: optional },
      ]
      const { width, height, depth, scale } = Args(scheme, arguments)
      return volume(width, height, depth, scale)
    }
    return (a, b, c) => f(a, b, { scale: c })
  },
}
