import { labelsOf, type Records } from '../../declarations/records.js'
import { ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import type { Style } from '../style.js'
import { parameterTagsIn } from './jsdoc.js'
import { type Declared, isRequired } from './parameters.js'

export type Labelled = Declared & { readonly label: string | undefined }

/** A required parameter with no name is given by position, and so are all that come before it. */
export function labelTheNamed(declared: readonly Declared[]): Labelled[] {
  const isUnique = (name: string | undefined): boolean =>
    name !== undefined && declared.filter((other) => other.name === name).length === 1
  const lastUnnamed = declared.findLastIndex((each) => isRequired(each) && !isUnique(each.name))
  return declared.map((parameter, at) => ({
    ...parameter,
    label: at > lastUnnamed && isUnique(parameter.name) ? parameter.name : undefined,
  }))
}

/** Gives every parameter a label: its decorator's, its own, that of its JSDoc, or else `options`. */
export function labelAll(
  declared: readonly Declared[],
  doc: string,
  records: Records,
  style: Style,
): Labelled[] {
  const ownNames = withJsDocNames(declared, doc)
  const recorded = readRecordedLabels(records, ownNames)
  const names = ownNames.map((name, at) => recorded[at] ?? name)
  const taken = new Set(names)
  const tags = parameterTagsIn(doc)

  return declared.map((parameter, at) => {
    const name = names[at]
    const isFirst = name !== undefined && names.indexOf(name) === at
    const label = isFirst ? name : numbered(name ?? (parameter.isRest ? 'args' : 'options'), taken)
    taken.add(label)
    const entries = [records.params, ...records.lists].map((layer) => layer?.[at])
    // Only a checked wrapper reads the decorators at run time, and so applies their defaults.
    const isMarked = entries.some(
      (each) => each?.optional || (style === 'checked' && each?.fallback),
    )
    return {
      ...parameter,
      label,
      optional: parameter.optional || (isMarked && !parameter.isRest),
      doc: tags.find((tag) => tag.name === ownNames[at])?.text ?? parameter.doc,
    }
  })
}

function numbered(stem: string, taken: ReadonlySet<string | undefined>): string {
  let label = stem
  for (let count = 2; taken.has(label); count++) label = `${stem}${count}`
  return label
}

function readRecordedLabels(
  records: Records,
  names: readonly (string | undefined)[],
): (string | undefined)[] {
  if ([...records.params, ...records.lists].includes(undefined)) {
    throw new Inexpressible('its decorators record a list that is not written out')
  }
  const labels = labelsOf(records, names)
  if (labels.some((label, at) => label && label !== names[at] && labels.indexOf(label) !== at)) {
    throw new Inexpressible('its decorators give several parameters one label')
  }
  return labels
}

/** A destructured parameter takes the name of the `@param` tag that is left over for it. */
function withJsDocNames(declared: readonly Declared[], doc: string): (string | undefined)[] {
  const names = declared.map(({ name }) => name)
  const paths = parameterTagsIn(doc).map(({ name }) => name)
  const fields = declared.flatMap(fieldsOf)
  // In `@param x` above `({ x })`, the tag is about a field.
  const roots = new Set(paths.flatMap((path) => (fields.includes(path) ? [] : path.split('.')[0]!)))
  const spare = [...roots].filter((root) => !names.includes(root))
  if (spare.length === names.filter((name) => name === undefined).length) {
    return names.map((name) => name ?? spare.shift())
  }
  const inPlace = roots.size === names.length ? [...roots] : []
  return names.map((name, at) => name ?? spare.find((root) => root === inPlace[at]))
}

function fieldsOf({ declaration }: Declared): string[] {
  const pattern = declaration?.name
  if (!pattern || !ts.isObjectBindingPattern(pattern)) return []
  return pattern.elements.map(({ propertyName, name }) => (propertyName ?? name).getText())
}
