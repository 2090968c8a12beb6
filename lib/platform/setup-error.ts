/** Something about the machine or the database stops a command. The message tells the operator what to do. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

/** Goes by name, because each command is bundled with its own copy of this module. */
export function isSetupError(error: unknown): error is SetupError {
  return error instanceof Error && error.name === "SetupError";
}

/** The code of a system or Postgres error, such as `ENOENT` or `28P01`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
