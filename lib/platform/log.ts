import pino from "pino";
import { config } from "./config";
import { requestIdStore } from "./request-context";

const SECRET_KEYS = ["password", "passwordHash", "secret", "token", "authorization", "cookie"];

/** Drivers hang their connection, password included, on their errors, so only these fields are kept. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return String(error);
  return {
    type: error.name,
    message: error.message,
    code: "code" in error ? error.code : undefined,
    stack: error.stack,
    cause: error.cause === undefined || depth >= 3 ? undefined : describeError(error.cause, depth + 1),
  };
}

/** One JSON object a line, on standard output. Log an error as `log.error({ err }, "what failed")`. */
export const log = pino({
  // In a terminal, a line for each request would scroll the address out of sight.
  level: config().logLevel ?? (process.stdout.isTTY ? "warn" : "info"),
  base: { pid: process.pid },
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  serializers: { err: describeError, error: describeError },
  redact: SECRET_KEYS.flatMap((key) => [key, `*.${key}`]),
  mixin: () => ({ requestId: requestIdStore.getStore() }),
});
