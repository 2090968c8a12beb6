import { z } from "zod";
import { isInputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import { readJson } from "@/lib/web/read-body";
import type { Endpoint } from "./endpoint";

export type InputReader = (
  request: Request,
  url: URL,
  params: Record<string, string>,
) => Promise<Record<string, unknown>>;

/** A misspelt name is refused, since ignoring it would do something other than what was meant. */
export function exactObject(shape: z.ZodRawShape, what: string): z.ZodType<object> {
  const known = Object.keys(shape).join(", ") || "none";
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `Unknown ${what}: ${issue.keys.join(", ")}. This request takes: ${known}.`
        : "The request's body must be a JSON object.",
  });
}

function repeatedIn(query: URLSearchParams): Problem[] {
  return [...new Set(query.keys())]
    .filter((name) => query.getAll(name).length > 1)
    .map((field) => ({ field, message: "must be given only once" }));
}

/** Merges a request's path, query, headers and body into one input, or throws the faults of them all. */
export function inputReader(endpoint: Endpoint): InputReader {
  const paramsSchema = z.object(endpoint.params);
  const querySchema = exactObject(endpoint.query ?? {}, "query parameter");
  const headersSchema = z.object(endpoint.headers);
  const headerNames = Object.keys(endpoint.headers ?? {});
  const bodySchema = endpoint.body && exactObject(endpoint.body, "field");

  return async (request, { searchParams }, params) => {
    const input = {};
    const problems = repeatedIn(searchParams);
    function take(schema: z.ZodType<object>, raw: unknown): void {
      try {
        Object.assign(input, parseInput(schema, raw));
      } catch (error) {
        if (!isInputError(error)) throw error;
        problems.push(...error.problems);
      }
    }
    take(paramsSchema, params);
    take(querySchema, Object.fromEntries(searchParams));
    take(
      headersSchema,
      Object.fromEntries(headerNames.map((name) => [name, request.headers.get(name) ?? undefined])),
    );
    if (bodySchema) take(bodySchema, await readJson(request));
    throwIfAny(problems);
    return input;
  };
}
