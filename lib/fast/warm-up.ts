/** Calls before a fast path is built: about as many as it takes to repay the building. */
export const WARM_UP_CALLS = 100
/** Each fast path that does not fit slows a call down, so a wrapper gets only so many. */
export const MAX_ROUTES = 16
