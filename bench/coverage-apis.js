// The real APIs that the coverage benchmarks generate files for.

const CANVAS = 'CanvasRenderingContext2D'

/** All exports of a module. Where its typings have `export =`, they are the members of its default. */
const exportsOf = (module, isAssigned = false) => ({
  title: module,
  args: [module],
  imports: (file) => `import ${isAssigned ? '' : '* as '}original from '${module}'
    import * as named from './${file}.js'`,
})

/** The methods of one object, which `make` creates without opening any file or connection. */
const methodsOf = ({ args, type, imports, make, ...settings }) => ({
  ...settings,
  isInstance: true,
  args: [...args, '--methods', type],
  imports: (file) => `${imports}
    import { kw${type} } from './${file}.js'
    const original: ${type} = ${make}; const named = kw${type}(original)`,
})

export const APIS = [
  ...['node:fs', 'node:fs/promises', 'node:crypto', 'node:child_process'].map((name) =>
    exportsOf(name),
  ),
  exportsOf('lodash', true),
  ...['date-fns', 'semver', 'rxjs', 'three', 'd3-array'].map((name) => exportsOf(name)),
  {
    // Node has no canvas, so this one is compiled and not loaded.
    ...methodsOf({
      title: 'the canvas context',
      args: ['globalThis'],
      type: CANVAS,
      imports: '',
      make: 'undefined!',
    }),
    isTypesOnly: true,
  },
  ...['gl-matrix', 'luxon', 'fs-extra', 'ramda'].map((name) => exportsOf(name)),
  {
    ...exportsOf('dayjs'),
    imports: (file) => `import dayjs from 'dayjs'; import * as all from './${file}.js'
      const original = { dayjs }; const named = { dayjs: all.default }`,
  },
  methodsOf({
    title: "sharp's methods",
    args: ['sharp', '--only', 'default'],
    type: 'Sharp',
    imports: "import sharp, { type Sharp } from 'sharp'",
    make: 'sharp()',
  }),
  methodsOf({
    title: "pdfkit's methods",
    args: ['pdfkit'],
    type: 'PDFDocument',
    imports: "import Document from 'pdfkit'; type PDFDocument = PDFKit.PDFDocument",
    make: 'new Document()',
  }),
  methodsOf({
    title: "ioredis's methods",
    args: ['ioredis', '--only', 'Redis'],
    type: 'Redis',
    imports: "import { Redis } from 'ioredis'",
    make: 'new Redis({ lazyConnect: true })',
    // Some commands have hundreds, and the compiler's cost is their square. An even spread is probed.
    maxOverloads: 6,
  }),
].map((api) => ({ ...api, file: api.title.replace(/\W+/g, '-') }))
