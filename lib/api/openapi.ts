import { z } from "zod";
import { REQUESTS_PER_MINUTE } from "@/lib/operations/tokens/limits";
import { JSON_LIMITS } from "@/lib/platform/body-limits";
import { API_ROOT, type Endpoint } from "./endpoint";
import { ENDPOINT_GROUPS } from "./endpoints";
import { toJsonSchema, type JsonSchema } from "./json-schema";
import { MAX_PAGE_SIZE } from "./paging";
import { exactObject } from "./read-input";
import { problemSchema } from "./schemas/problem";

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  required: boolean;
  description?: string;
  schema: JsonSchema;
}

interface Body {
  description: string;
  content: Record<string, { schema?: JsonSchema }>;
  headers?: Record<string, { description: string; schema: JsonSchema }>;
}

export interface ApiOperation {
  operationId: string;
  tags: string[];
  summary: string;
  description: string;
  /** Any one of these will do. */
  security: { token: string[] }[];
  parameters: Parameter[];
  requestBody?: { required: true; content: { "application/json": { schema: JsonSchema; example?: object } } };
  responses: Record<string, Body | { $ref: string }>;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string };
  servers: { url: string }[];
  tags: { name: string }[];
  paths: Record<string, Record<string, ApiOperation>>;
  components: {
    securitySchemes: object;
    responses: Record<string, Body>;
    schemas: Record<string, JsonSchema>;
  };
}

const MAX_KB = JSON_LIMITS.maxBytes / 1024;

export const CONVENTIONS: [topic: string, rule: string][] = [
  [
    "Tokens",
    "Make one on your account page, and send it as `Authorization: Bearer TOKEN`. It acts as you, within its scopes.",
  ],
  [
    "Numbers",
    "Money, MW and percentages are decimals in strings, so that no digit is lost. A request may use JSON numbers too.",
  ],
  [
    "Grids",
    'A grid has a value for each cell, by product and then by quarter, as in `{"peak": {"2011-Q4": "15"}}`. The products are `baseload`, `mid-merit` and `peak`.',
  ],
  ["Time", "A date is an Irish date, as `YYYY-MM-DD`. An instant is ISO 8601 in UTC."],
  [
    "Lists",
    `A list comes in pages of up to ${MAX_PAGE_SIZE}. Send \`nextOffset\` as \`offset\` until it is null.`,
  ],
  ["Size", `A body may have ${MAX_KB} KB, and must arrive within ${JSON_LIMITS.maxSeconds} seconds.`],
  [
    "Rate",
    `Each minute a token may submit ${REQUESTS_PER_MINUTE} elections and make ${REQUESTS_PER_MINUTE} other requests. They are counted apart, so polling never holds up an election. See the \`RateLimit-Remaining\` and \`RateLimit-Reset\` headers.`,
  ],
  [
    "Errors",
    "Every error is RFC 9457 problem details, with a `code` for programs and a `detail` for people.",
  ],
];

/** What any endpoint may answer. */
export const PROBLEMS: [status: number, name: string, description: string][] = [
  [401, "Unauthenticated", "The token is missing, unknown, expired or revoked."],
  [403, "Forbidden", "The token lacks the scope, or its owner the role."],
  [404, "NotFound", "There is no such record, or it is another supplier's."],
  [413, "TooLarge", `The body is larger than ${MAX_KB} KB.`],
  [422, "BadInput", "The input is wrong, and nothing was stored. `errors` names each fault."],
  [429, "TooManyRequests", "The token is over its rate. Wait for the seconds in `Retry-After`."],
  [500, "ServerFault", "The desk had a fault. Retry, with the same `Idempotency-Key` for an election."],
];

const RETRY_AFTER: Body["headers"] = {
  "Retry-After": { description: "Seconds to wait.", schema: { type: "integer" } },
};

type Schemas = Record<string, JsonSchema>;

function problemBody(description: string, schemas: Schemas): Body {
  return {
    description,
    content: { "application/problem+json": { schema: toJsonSchema(problemSchema, schemas) } },
  };
}

function parameters(place: Parameter["in"], shape: z.ZodRawShape | undefined, schemas: Schemas): Parameter[] {
  const { properties = {}, required = [] } = toJsonSchema(z.object(shape), schemas);
  return Object.entries(properties as Schemas).map(([name, { description, ...schema }]) => ({
    name,
    in: place,
    required: required.includes(name),
    description,
    schema,
  }));
}

function successBody(endpoint: Endpoint, schemas: Schemas): Body {
  if ("files" in endpoint)
    return {
      description: "A file, as an attachment.",
      content: Object.fromEntries(endpoint.files.map((type) => [type, {}])),
    };
  return {
    description: endpoint.status === 201 ? "Stored." : "Done.",
    content: { "application/json": { schema: toJsonSchema(endpoint.response, schemas) } },
  };
}

function toOperation(tag: string, endpoint: Endpoint, schemas: Schemas): ApiOperation {
  const { id, summary, description, scopes, body, example, conflict, status = 200 } = endpoint;
  const problems = PROBLEMS.filter(([code]) => code !== 413 || body);
  return {
    operationId: id,
    tags: [tag],
    summary,
    description,
    security: scopes.length > 0 ? scopes.map((scope) => ({ token: [scope] })) : [{ token: [] }],
    parameters: [
      ...parameters("path", endpoint.params, schemas),
      ...parameters("query", endpoint.query, schemas),
      ...parameters("header", endpoint.headers, schemas),
    ],
    requestBody: body && {
      required: true,
      content: { "application/json": { schema: toJsonSchema(exactObject(body, "field"), schemas), example } },
    },
    responses: {
      [status]: successBody(endpoint, schemas),
      ...(conflict && { 409: problemBody(conflict, schemas) }),
      ...Object.fromEntries(
        problems.map(([code, name]) => [code, { $ref: `#/components/responses/${name}` }]),
      ),
    },
  };
}

function buildDocument(): OpenApiDocument {
  const schemas: Schemas = {};
  const paths: OpenApiDocument["paths"] = {};
  for (const [tag, endpoints] of Object.entries(ENDPOINT_GROUPS)) {
    for (const endpoint of endpoints)
      (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] = toOperation(tag, endpoint, schemas);
  }
  const responses = PROBLEMS.map(([status, name, description]): [string, Body] => [
    name,
    { ...problemBody(description, schemas), headers: status === 429 ? RETRY_AFTER : undefined },
  ]);
  return {
    openapi: "3.1.0",
    info: {
      title: "DC Desk API",
      version: "1",
      description: CONVENTIONS.map(([topic, rule]) => `**${topic}.** ${rule}`).join("\n\n"),
    },
    servers: [{ url: API_ROOT }],
    tags: Object.keys(ENDPOINT_GROUPS).map((name) => ({ name })),
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: Object.fromEntries(responses),
      schemas,
    },
  };
}

let document: OpenApiDocument | undefined;

export function openApiDocument(): OpenApiDocument {
  return (document ??= buildDocument());
}
