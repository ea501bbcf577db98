import { quote } from '../../../errors/safe-text.js'
import { UsageError } from '../../usage-error.js'
import { Inexpressible } from '../inexpressible.js'
import { docOf } from '../read/jsdoc.js'
import type { MethodOwner } from '../read/method-owners.js'
import type { Style } from '../style.js'
import { block, documented, key, literal } from '../syntax.js'
import { typeOfMember } from '../types/type-text.js'
import type { Declaration, Draft } from './draft.js'
import { writeGenerics } from './mirrored-types.js'
import { arrayBlock, objectOf, runtimeCall } from './stored.js'
import { tryWrapper, withStatics } from './wrapper.js'

const CALLEES: Record<Style, string> = {
  mixed: 'wrapMethods',
  'names-only': 'namedMethods',
  checked: 'checkedMethods',
}

/** Declares `kwType(object)`. */
export function declareMethods(draft: Draft, owner: MethodOwner, local: string): Declaration {
  const { source, printer, style } = draft
  const { references } = printer
  const refuse = (reason: string): never => {
    throw new UsageError(`Cannot wrap the methods of ${quote(owner.typeName)}: ${reason}.`)
  }
  const generics = printer.tentatively(() => writeGenerics(draft, owner.symbol))
  if (generics instanceof Inexpressible) return refuse(generics.message)
  const ownerName = references.nameOf(owner.symbol) ?? references.importOf(owner.symbol)
  const ownerType = (ownerName ?? refuse('its type is not exported')) + generics.arguments

  const methods = owner.methods.map((method) => {
    const { name, symbol, type, isOptional } = method
    const typeText = typeOfMember(ownerType, method)
    const { scope } = generics
    const subject = {
      checker: source.checker,
      printer,
      symbol,
      type,
      typeText,
      scope,
      isBound: true,
    }
    const wrapper = tryWrapper(draft, `${owner.typeName}.${name}`, subject)
    const hasThis = type.getCallSignatures().some(({ thisParameter }) => thisParameter)
    const unwrapped = hasThis ? `${references.global('OmitThisParameter')}<${typeText}>` : typeText
    const member = `${key(name)}${isOptional ? '?' : ''}: ${wrapper ? withStatics(wrapper.type, subject) : unwrapped};`
    return {
      member: documented(wrapper?.doc ?? docOf(symbol.valueDeclaration), member),
      stored: objectOf([`name: ${literal(name)}`, ...(wrapper?.fields ?? ['lists: []'])]),
    }
  })
  const members = block(
    '{',
    methods.map(({ member }) => member),
    '}',
  )
  const stored = arrayBlock(methods.map((method) => method.stored))
  return {
    name: owner.name,
    local,
    doc: `Wraps the methods of one ${owner.typeName} so that they take names. They stay bound to it.`,
    constant: {
      type: `${generics.parameters}(object: ${ownerType}) => ${members}`,
      value: runtimeCall(CALLEES[style], style, [
        `name: ${literal(owner.name)}`,
        `methods: ${stored}`,
      ]),
    },
    types: [],
  }
}
