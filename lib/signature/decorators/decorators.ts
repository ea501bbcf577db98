import { refuse } from '../../errors/kw-error.js'
import { onBehalfOf } from '../../errors/stack.js'
import {
  type AnyFunction,
  chainOf,
  defineHidden,
  isFunction,
  isKey,
  isObject,
  ownValue,
} from '../../support/objects.js'
import { PARAM, RECORD, STATIC_RECORD } from '../../support/shared.js'
import type { SignatureDecorator } from '../../static-types/decorators.js'
import type { ParamFactory } from '../../static-types/param.js'
import type { Recorded } from './records.js'
import { standardRecord } from './lookup.js'
import { parseParam } from '../list/param.js'
import type { ParamParser } from '../list/parse.js'
import { writeMetadata } from './metadata.js'
import { link, newRecord, recordAt } from './recording.js'

type Key = string | symbol | undefined

/**
 * Describes one parameter: as an entry of a list, or as a legacy parameter decorator.
 *
 * @example
 * const pad = kw((text: string, width: number) => text.padStart(width), [
 *   'text',
 *   param('width', Number, { default: 4, aliases: ['size'] }),
 * ])
 * pad({ text: 'a', size: 2 }) // => ' a'
 */
export const param = ((...args: unknown[]): object => {
  const parse: ParamParser = (reject) => parseParam(args, reject)
  const decorate = (holder: object, key: Key, index: unknown): void =>
    onBehalfOf(decorate, () => {
      if (typeof index !== 'number') {
        refuse(
          'declaration',
          '@param(…) goes on a parameter. Elsewhere, use @signature([param(…)]).',
        )
      }
      recordAt(holder, key).params.set(index, parse)
    })
  return defineHidden(decorate, PARAM, parse)
}) as ParamFactory

/**
 * Records the parameters of a class or a method for `kw`. Ordinary calls are untouched.
 *
 * @example
 * class Mailer {
 *   \@signature(['to', 'retries?'])
 *   send(to: string, retries = 3) {
 *     return `${to} x${retries}`
 *   }
 * }
 * kw(new Mailer(), 'send')({ to: 'a@example.org' }) // => 'a@example.org x3'
 */
export const signature: SignatureDecorator = ((...args: unknown[]): unknown => {
  const [first, second] = args
  const isBare = isFunction(first) || isKey(second)
  if (isBare) return void onBehalfOf(signature, () => locate(args))
  const hasList = Array.isArray(first) || second !== undefined
  return function decorate(...site: unknown[]): void {
    const record = onBehalfOf(decorate, () => locate(site))
    record.list = hasList ? first : undefined
    record.options = hasList ? second : first
  }
}) as SignatureDecorator

/** Finds or makes the record for the arguments that a decorator gets, in either mode. */
function locate([subject, where]: unknown[]): Recorded {
  const context = isObject(where) ? (where as unknown as DecoratorContext) : undefined
  if (context?.kind === 'method') return recordStandardMethod(subject as AnyFunction, context)
  const key =
    context || where === undefined ? undefined : typeof where === 'symbol' ? where : String(where)
  const isMisplaced = context
    ? context.kind !== 'class'
    : !isFunction(key === undefined ? subject : ownValue(subject as object, key))
  if (isMisplaced) {
    refuse(
      'declaration',
      '@signature goes on a class or a method. Give kw() a list for anything else.',
    )
  }
  return recordAt(subject as object, key)
}

function recordStandardMethod(method: AnyFunction, context: ClassMethodDecoratorContext): Recorded {
  const { name, metadata } = context
  const record = newRecord(method, method, name)
  link(record, method)
  if (context.private) return record
  if (metadata) writeMetadata(context.static ? STATIC_RECORD : RECORD, record, metadata, name)

  // A decorator above may replace the method, and an initialiser is the first to see the class.
  let isLinked = false
  context.addInitializer(function (this: unknown): void {
    if (isLinked) return
    isLinked = true
    for (const holder of chainOf(this as object)) {
      if (standardRecord(holder, name) === record) link(record, ownValue(holder, name))
    }
  })
  return record
}
