/** A run that cannot go on. Its message is fit to show. */
export class Failure extends Error {}

/** A command line that asks for something impossible. */
export class UsageError extends Failure {}
