export interface Problem {
  /** A dotted path such as `market.gbpPerEur`, or a place in a file. Empty for the input as a whole. */
  field: string;
  message: string;
}

export function describeProblem({ field, message }: Problem): string {
  return field ? `${field}: ${message}` : message;
}

/** Bad input. It carries every problem found, so that the user can mend them all at once. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly problems: Problem[]) {
    super(problems.map(describeProblem).join("\n"));
  }

  static at(field: string, message: string): InputError {
    return new InputError([{ field, message }]);
  }
}

/** Goes by name, because a bundler may load this module more than once. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

export function throwIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
