import { formatCount } from "@/lib/exact/format";
import { isInputError, type Problem } from "@/lib/exact/input-error";
import { isOperationError, type ErrorCode } from "@/lib/ledger/base/errors";
import { log } from "@/lib/platform/log";

type ProblemCode = ErrorCode | "bad-input" | "method-not-allowed" | "server-fault";

/** RFC 9457. */
export interface ProblemDetails {
  type: "about:blank";
  title: string;
  status: number;
  detail: string;
  code: ProblemCode;
  errors?: Problem[];
}

const STATUSES: Record<ProblemCode, [status: number, title: string]> = {
  "bad-input": [422, "Unprocessable Content"],
  unauthenticated: [401, "Unauthorized"],
  forbidden: [403, "Forbidden"],
  "not-found": [404, "Not Found"],
  "method-not-allowed": [405, "Method Not Allowed"],
  conflict: [409, "Conflict"],
  "too-large": [413, "Content Too Large"],
  "too-many-requests": [429, "Too Many Requests"],
  "server-fault": [500, "Internal Server Error"],
};

export const PROBLEM_CODES = Object.keys(STATUSES) as ProblemCode[];

export function problem(code: ProblemCode, detail: string, errors?: Problem[]): Response {
  const [status, title] = STATUSES[code];
  const body: ProblemDetails = { type: "about:blank", title, status, detail, code, errors };
  return Response.json(body, { status, headers: { "Content-Type": "application/problem+json" } });
}

const MAX_PROBLEMS = 200;

function firstProblems(problems: Problem[]): Problem[] {
  const more = problems.length - MAX_PROBLEMS;
  if (more <= 0) return problems;
  return [
    ...problems.slice(0, MAX_PROBLEMS),
    { field: "", message: `And ${formatCount(more, "more problem")}.` },
  ];
}

export function problemResponse(error: unknown): Response {
  if (isInputError(error))
    return problem("bad-input", "Nothing was saved. Check the following.", firstProblems(error.problems));
  if (isOperationError(error)) return problem(error.code, error.message);
  log.error({ err: error }, "request failed");
  return problem("server-fault", "The desk had a fault, which is in its log. Try again.");
}
