import { Validator } from "@cfworker/json-schema";
import { expect } from "vitest";
import { API_ROOT } from "@/lib/api/endpoint";
import { openApiDocument } from "@/lib/api/openapi";
import { serveApi } from "@/lib/api/serve";
import type { Actor } from "@/lib/ledger/base/actor";
import { scopesFor, type Scope } from "@/lib/operations/tokens/scopes";
import { storeToken } from "@/lib/operations/tokens/store-token";
import { db } from "@/lib/platform/db";

const document = JSON.parse(JSON.stringify(openApiDocument()));

/** The operations whose successful answer has been held to the document. */
export const answered = new Set<string>();

/** Gives this actor an account if they have none, and a token: by default with every scope of their role. */
export async function issueToken(actor: Actor, scopes: Scope[] = scopesFor(actor.role)) {
  const user = { ...actor, email: `${actor.id.toLowerCase()}@desk.example` };
  await db().user.upsert({ where: { id: actor.id }, create: user, update: {} });
  return storeToken(db(), actor.id, { name: "Test", scopes, days: 1 });
}

/** The document leaves answers open to new fields. Today's must have none that it does not name. */
function closed(schema: object) {
  return JSON.parse(JSON.stringify({ ...schema, components: document.components }), (_key, value) => {
    if (value?.format === "decimal") return { ...value, pattern: "^-?\\d+(\\.\\d+)?$" };
    return value?.type === "object" && value.properties ? { additionalProperties: false, ...value } : value;
  });
}

/** Checked by a validator that knows nothing of zod. */
export function faultsOf(schema: object, value: unknown) {
  return new Validator(closed(schema), "2020-12").validate(value).errors;
}

function expectDocumented(method: string, path: string, response: Response, body: unknown) {
  const template = Object.keys(document.paths).find((each) =>
    new RegExp(`^${each.replace(/\{\w+\}/g, "[^/]+")}$`).test(path.replace(/\?.*/, "")),
  );
  const operation = document.paths[String(template)]?.[method.toLowerCase()];
  const type = String(response.headers.get("content-type")).replace(/;.*/, "");
  const listed = operation ? operation.responses[response.status] : document.components.responses.NotFound;
  const content = (listed?.$ref ? document.components.responses[listed.$ref.split("/").at(-1)] : listed)
    ?.content[type];
  expect(content, `${method} ${path} is documented to answer ${response.status} ${type}`).toBeDefined();
  if (content.schema) expect(faultsOf(content.schema, body)).toEqual([]);
  if (response.ok) answered.add(operation.operationId);
}

interface Call {
  method?: string;
  /** Text is sent as it is. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** Calls the API in this process, and fails unless the answer is one that the OpenAPI document describes. */
export async function callApi(
  token: { secret: string } | null,
  path: string,
  { body, headers, method = body === undefined ? "GET" : "POST" }: Call = {},
) {
  const response = await serveApi(
    new Request(`http://localhost${API_ROOT}${path}`, {
      method,
      headers: { ...(token && { Authorization: `Bearer ${token.secret}` }), ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    }),
  );
  const text = await response.text();
  const json = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
  expectDocumented(method, path, response, json);
  return { status: response.status, headers: response.headers, body: json, text };
}
