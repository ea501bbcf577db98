import { createReadStream, mkdirSync, readdirSync, readFile, readFileSync, writeFileSync } from 'node:fs'
import { format, type FormatOptions } from 'date-fns'
import { de as locale } from 'date-fns/locale/de'
import { expectTypeOf } from 'expect-type'
import { kw, param } from 'keywise'
import { gt as greater, SemVer } from 'semver'

const marked = param('options?', { takesObject: true })
const date = new Date()
declare const options: FormatOptions
declare const maybeOptions: FormatOptions | undefined

// A marked parameter takes a last object that names nothing
const formatted = kw(format, ['date', 'formatStr', marked])
formatted(date, 'yyyy', { locale })
formatted(date, 'yyyy', {})
formatted(date, 'yyyy', options)
formatted(date, 'yyyy', maybeOptions)
formatted(date, 'yyyy', { options })
formatted(date, 'yyyy', options, {})
formatted({ date, formatStr: 'yyyy', options: { locale } })
formatted(date, 'yyyy', { in: (value) => new Date(value) })
formatted.partial({ formatStr: 'yyyy' })(date, { locale })
// @ts-expect-error Did you mean to write 'locale'?
formatted(date, 'yyyy', { locael: locale })
// @ts-expect-error Type '9' is not assignable
formatted(date, 'yyyy', { weekStartsOn: 9 })
// @ts-expect-error Unknown name 'locale'
formatted(date, 'yyyy', { locale, options })
// @ts-expect-error Unknown name 'locale'
formatted(date, { locale })
// @ts-expect-error Unknown name 'locale'
formatted.partial({ formatStr: 'yyyy' })(date, { locale, formatStr: 'yy' })
// @ts-expect-error mark its entry with takesObject
kw(format, ['date', 'formatStr', 'options?'])(date, 'yyyy', options)

const request = kw((url: string, headers: Record<string, string>, retries: number) => url, ['url', param('headers', { takesObject: true }), 'retries'])
declare const headers: Record<string, string>
request.partial({ retries: 1 })('/', headers)
request.partial({ retries: 1 })('/', { url: 'a key like any other, once its parameter is filled' })
// @ts-expect-error Missing argument: 'retries'
request('/', { accept: '*' })
kw((...parts: { id: number }[]) => parts, [param('...parts', { takesObject: true })])({ id: 1 }, { id: 2 })
export const forward = <O extends FormatOptions>(given: O) => formatted(date, 'yyyy', given)

// An optional mark keeps the overloads that require the parameter
const mkdir = kw(mkdirSync, ['path', marked])
expectTypeOf(mkdir('a', { recursive: true })).toEqualTypeOf<string | undefined>()
expectTypeOf(mkdir({ path: 'a', options: { recursive: true } })).toEqualTypeOf<string | undefined>()
expectTypeOf(mkdir('a')).toEqualTypeOf<void>()
expectTypeOf(mkdir('a', { options: undefined })).toEqualTypeOf<void>()
expectTypeOf(mkdir.partial('a')()).toEqualTypeOf<void>()
expectTypeOf(mkdir.curry('a')).toEqualTypeOf<void>()
// @ts-expect-error Did you mean to write 'path'?
mkdir({ pth: 'a' })
// Its last overload requires the options. `call` sees only a last one, which must not.
const list = kw(readdirSync, ['path', marked])
expectTypeOf(list('a', { withFileTypes: true })).toEqualTypeOf(readdirSync('a', { withFileTypes: true }))
expectTypeOf(list('a')).toEqualTypeOf<string[]>()
list.call(undefined, 'a')

const read = kw(readFileSync, ['path', marked])
expectTypeOf(read('a', 'utf8')).toEqualTypeOf<string>()
expectTypeOf(read('a', { encoding: 'utf8' })).toEqualTypeOf<string>()
expectTypeOf(read({ path: 'a', options: 'utf8' })).toEqualTypeOf<string>()
expectTypeOf(read('a')).toEqualTypeOf(readFileSync('a'))
expectTypeOf(read.partial({ options: 'utf8' })('a')).toEqualTypeOf<string>()
const readLater = kw(readFile, ['path', param('options', { takesObject: true }), 'callback'])
readLater('a', 'utf8', (_error, data) => expectTypeOf(data).toEqualTypeOf<string>())
readLater({ path: 'a', options: 'utf8', callback: (_error, data) => expectTypeOf(data).toEqualTypeOf<string>() })
kw(writeFileSync, ['file', 'data', marked])('a', Buffer.from('b'), { flag: 'a' })

// A last value with methods
const gt = kw(greater, ['v1', 'v2', param('optionsOrLoose?', { takesObject: true })])
declare const version: string | SemVer
gt(new SemVer('1.0.0'), new SemVer('2.0.0'))
gt('1.0.0', version)
gt('1.0.0', version, { loose: true })
// @ts-expect-error "v2"
gt('1.0.0', new AbortController())
// @ts-expect-error is read as the names
kw(greater, ['v1', 'v2'], { unknown: 'ignore' })('1.0.0', version)
interface Visiting {
  visit(): void
}
declare const visiting: Visiting
// @ts-expect-error 'visitor' is missing
kw((visitor: Visiting, visit: () => void) => visitor, ['visitor', 'visit'])(visiting)
// @ts-expect-error Unknown name 'visit'
kw((visitor: Visiting) => visitor, ['visitor'])({ visit: () => {} })

// A last {} that may be meant as a value
declare function fold(list: number[], step: (sum: object, item: number) => object, initial?: object): object
const reduce = kw(fold, ['list', 'step', 'initial?'])
// @ts-expect-error A last {} is read as no names. To pass it as 'initial'
reduce([1], (sum) => sum, {})
reduce([1], (sum) => sum, { initial: {} })
reduce([1], (sum) => sum, {}, {})
kw(fold, ['list', 'step', param('initial?', { takesObject: true })])([1], (sum) => sum, {})
kw((first: object, second?: object) => first, ['first', 'second?'])({ a: 1 }, {})
kw((first: string, second?: number) => first, ['first', 'second?'])('a', {})

// Node does not export the type of these options
export const stream = kw(createReadStream, ['path', marked])
