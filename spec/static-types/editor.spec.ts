import { expect } from 'chai'
import { openEditor } from './editor.js'

const PREAMBLE = `import { brand, kw, param } from 'keywise'
declare function rect(width: number, height: number, fill?: string): string
const Width = brand('Width', Number)
declare class Orders {
  cancel(orderId: string, reason?: string): void
  readonly [Symbol.keywise]?: import('keywise').Lists<typeof Orders, { cancel: ['orderId', 'reason?'] }>
}
const plain = kw(rect, ['width', 'height', 'fill?'])
const draw = kw(rect, [param('width', Width), 'height', 'fill?'])
`

describe('in an editor', () => {
  const { hover, completions } = openEditor(PREAMBLE)

  it('a wrapper shows its function and its labels', () => {
    expect(hover('|plain')).to.equal(
      'const plain: Wrapper<(width: number, height: number, fill?: string) => string, readonly ["width", "height", "fill?"], {}, never>',
    )
    expect(hover('|draw')).to.include('Param<"width", Brand<"Width", number, number>')
  })

  it('a call shows the names and their types', () => {
    expect(hover('|plain({ width: 1, height: 2 })')).to.match(
      /width: number;\s+height: number;\s+fill\?: string/,
    )
  })

  const expected = {
    'plain({ | })': ['width', 'height', 'fill'],
    'plain({ width: 1, | })': ['height', 'fill'],
    'plain(1, { | })': ['height', 'fill'],
    'plain(1, 2, { f| })': ['fill'],
    'draw(Width(1), { | })': ['height', 'fill'],
    "kw(rect, ['width', '/', 'height', '*', 'fill?'])(1, { | })": ['height', 'fill'],
    "kw(rect, ['width', param('height', { aliases: ['tall'] })])({ width: 1, | })": [
      'height',
      'tall',
    ],
    'plain.partial({ | })': ['width', 'height', 'fill'],
    'plain.curry(1, { | })': ['height', 'fill'],
    "kw(rect, ['width', 'height'], { | })": ['missing', 'unknown', 'ordered', 'check', 'route'],
    'kw.methods(new Orders()).cancel({ | })': ['orderId', 'reason'],
    "kw({ rect, size: 1 }, '|')": ['rect'],
  }
  for (const [code, names] of Object.entries(expected)) {
    it(`${code} offers ${names.join(', ')}`, () => expect(completions(code)).to.have.members(names))
  }
})
