// The order of the first two imports matters: reflect-metadata overwrites what it finds.
import { ownPolyfill } from './own-polyfill.js'
import 'reflect-metadata/lite'
import { defineHidden } from '../../support/objects.js'
import { STORE } from '../../support/shared.js'
import { shared, type Store } from './records.js'

// reflect-metadata would call functions of an earlier polyfill that not every one has. So that one
// is put back as it was, and serves keywise too.
if (ownPolyfill) {
  for (const name of Object.getOwnPropertyNames(Reflect)) {
    if (!Object.hasOwn(ownPolyfill, name)) Reflect.deleteProperty(Reflect, name)
  }
  Object.defineProperties(Reflect, ownPolyfill)
}

// A later polyfill may start again with an empty store, so keywise holds on to these functions.
if (!shared[STORE]) {
  const { getOwnMetadata, defineMetadata } = shared
  defineHidden(Reflect, STORE, { getOwnMetadata, defineMetadata })
}
const store = shared[STORE] as Store

export const readMetadata = <T>(name: string, holder: object, key?: PropertyKey): T | undefined =>
  store.getOwnMetadata(name, holder, key) as T

export const writeMetadata = store.defineMetadata
