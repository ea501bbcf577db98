/** A mistake in the command line, the config or the installation. It ends the run with status 2. */
export class UsageError extends Error {}
