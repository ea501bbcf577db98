// How much of real APIs `generate --checked` checks, and what a checked call costs.
await import('./checked-shares.js')
await import('./checked-costs.js')
