/** A failure that the user can mend. Its message is all that is printed. */
export class Failure extends Error {}
