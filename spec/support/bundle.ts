import { buildSync } from 'esbuild'

/** The minified text of a module with all its dependencies, built for a browser. */
export const bundle = (contents, options = {}) =>
  buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text
