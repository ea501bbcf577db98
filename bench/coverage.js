// What `keywise generate` makes of real APIs, and what its wrappers cost.
await import('./coverage-shares.js')
await import('./coverage-costs.js')
