import type { Problem } from "@/lib/exact/input-error";
import type { CommandInput, CommandName, CommandResult } from "@/lib/web/commands";
import type { ProblemDetails } from "@/lib/web/problem";

export interface Failure {
  ok: false;
  /** "unknown" means that no answer came, so the request may or may not have been carried out. */
  code: ProblemDetails["code"] | "unknown";
  message: string;
  problems: Problem[];
}

export type Outcome<Result> = { ok: true; result: Result } | Failure;

const NO_ANSWER: Failure = {
  ok: false,
  code: "unknown",
  message: "The desk did not answer, so this may not have been received. What you typed is kept. Try again.",
  problems: [],
};

/** Posts JSON, or a form with files, to one of this app's routes. It never throws. */
export async function post<Result>(
  path: string,
  body: unknown,
  timeoutMs = 120_000,
): Promise<Outcome<Result>> {
  try {
    const response = await fetch(path, {
      method: "POST",
      signal: AbortSignal.timeout(timeoutMs),
      ...(body instanceof FormData
        ? { body }
        : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } }),
    });
    if (response.ok) return { ok: true, result: (await response.json()) as Result };
    // A server fault can come after the commit, so it says nothing of what was stored.
    if (response.status >= 500) return NO_ANSWER;
    const { code, detail, errors = [] } = (await response.json()) as ProblemDetails;
    return { ok: false, code, message: detail, problems: errors };
  } catch {
    return NO_ANSWER;
  }
}

/** Not randomUUID, which a browser offers only over HTTPS and on localhost. */
export function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** The key of each request that has had no answer. Sent again, it goes under the same key, and so is done once. */
const unanswered = new Map<string, string>();

export async function withKey<Result>(
  request: unknown,
  send: (idempotencyKey: string) => Promise<Outcome<Result>>,
): Promise<Outcome<Result>> {
  const text = JSON.stringify(request);
  const key = unanswered.get(text) ?? newKey();
  unanswered.set(text, key);
  const outcome = await send(key);
  if (outcome.ok || outcome.code !== "unknown") unanswered.delete(text);
  return outcome;
}

export function sendCommand<Name extends CommandName>(
  name: Name,
  input: CommandInput<Name>,
  timeoutMs?: number,
): Promise<Outcome<CommandResult<Name>>> {
  return withKey([name, input], (idempotencyKey) =>
    post(`/api/commands/${name}`, { idempotencyKey, ...input }, timeoutMs),
  );
}
