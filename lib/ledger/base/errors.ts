export type ErrorCode =
  "unauthenticated" | "forbidden" | "not-found" | "conflict" | "too-large" | "too-many-requests";

/** A refusal whose message is meant for the user. For a fault in one field, throw an InputError. */
export class OperationError extends Error {
  override readonly name = "OperationError";

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Goes by name, because a bundler may load this module more than once. */
export function isOperationError(error: unknown): error is OperationError {
  return error instanceof Error && error.name === "OperationError";
}

/** The state of things does not allow it. */
export function conflict(message: string): OperationError {
  return new OperationError("conflict", message);
}

/** Another supplier's record gets the same answer as one that does not exist. */
export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row === null || row === undefined) throw new OperationError("not-found", `There is no such ${what}.`);
  return row;
}
