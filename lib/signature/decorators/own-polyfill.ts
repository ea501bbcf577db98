/** The metadata functions that the application installed before keywise loaded, if it has any. */
export const ownPolyfill = 'defineMetadata' in Reflect && Object.getOwnPropertyDescriptors(Reflect)
