/** A fault in a user's file. Its message says what to change. */
export class SheetError extends Error {}
