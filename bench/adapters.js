// What a careful programmer writes by hand: each adapter rejects unknown and missing names.

function fail(message) {
  throw new TypeError(message)
}

export const adapter = (fn) => (names) => {
  for (const key in names) {
    if (key !== 'width' && key !== 'height' && key !== 'depth' && key !== 'scale') fail(key)
  }
  const { width, height, depth, scale } = names
  if (width === undefined || height === undefined) fail('missing')
  return fn(width, height, depth, scale)
}

export const checkedAdapter = (fn) =>
  adapter((width, height, depth, scale) => {
    if (typeof width !== 'number' || typeof height !== 'number') fail('type')
    if (depth !== undefined && typeof depth !== 'number') fail('type')
    if (scale !== undefined && typeof scale !== 'number') fail('type')
    return fn(width, height, depth, scale)
  })

export const mixedAdapter = (fn) => (width, height, names) => {
  for (const key in names) if (key !== 'depth' && key !== 'scale') fail(key)
  if (width === undefined || height === undefined) fail('missing')
  return fn(width, height, names.depth, names.scale)
}

export const partialAdapter = (fn, fixedHeight) => (names) => {
  for (const key in names) {
    if (key !== 'width' && key !== 'height' && key !== 'depth' && key !== 'scale') fail(key)
  }
  const { width, height = fixedHeight, depth, scale } = names
  if (width === undefined) fail('missing')
  return fn(width, height, depth, scale)
}

/** `adapter`, written out for any number of required parameters. */
export const wideAdapter = (fn, labels) =>
  new Function(
    'fn',
    'fail',
    `return (names) => {
      for (const key in names) if (${labels.map((label) => `key !== '${label}'`).join(' && ')}) fail(key)
      const { ${labels} } = names
      if (${labels.map((label) => `${label} === undefined`).join(' || ')}) fail('missing')
      return fn(${labels})
    }`,
  )(fn, fail)

/** For `(width, height, options)`: the options object passes, unless it holds the name `options`. */
export const optionsAdapter = (fn) => (width, height, last) => {
  if (width === undefined || height === undefined) fail('missing')
  for (const key in last) if (key === 'options') return fn(width, height, last.options)
  return fn(width, height, last)
}

export const restAdapter = (fn) => (names) => {
  for (const key in names) if (key !== 'width' && key !== 'others') fail(key)
  const { width, others = [] } = names
  if (width === undefined) fail('missing')
  if (!Array.isArray(others)) fail('type')
  return fn(width, ...others)
}
