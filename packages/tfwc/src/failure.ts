/** Ends a command with a sentence for the user and no stack trace. */
export class Failure extends Error {}
