import { API_ROOT } from "./endpoint";
import { COMPONENTS, type JsonSchema } from "./json-schema";
import type { ApiOperation, OpenApiDocument } from "./openapi";

/** One line of a table of fields. */
export interface Field {
  name: string;
  type: string;
  /** The named schema that the type mentions, if any. */
  named: string | null;
  optional: boolean;
  description: string;
}

export interface PlacedOperation extends ApiOperation {
  method: string;
  path: string;
}

export function operationsOf({ paths }: OpenApiDocument): PlacedOperation[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
    })),
  );
}

function asSchema(value: unknown): JsonSchema | undefined {
  return typeof value === "object" && value !== null ? (value as JsonSchema) : undefined;
}

function isGrid(schema: JsonSchema): boolean {
  return "baseload" in (schema.properties ?? {}) || Boolean(asSchema(schema.propertyNames)?.enum);
}

/** What a list, a grid, a map or a nullable value holds, and the words for the whole. */
function unwrap(
  schema: JsonSchema,
): { inner: JsonSchema; words: (inner: string) => string; path: string } | null {
  const [nullable, item, entry] = [
    schema.anyOf?.[0],
    asSchema(schema.items),
    asSchema(schema.additionalProperties),
  ];
  const cell =
    isGrid(schema) && asSchema((entry ?? asSchema(schema.properties?.baseload))?.additionalProperties);
  if (nullable) return { inner: nullable, words: (inner) => `${inner}, or null`, path: "" };
  if (item) return { inner: item, words: (inner) => `list of ${inner}`, path: "[]" };
  if (cell) return { inner: cell, words: (inner) => `grid of ${inner}`, path: ".PRODUCT.QUARTER" };
  return entry ? { inner: entry, words: (inner) => `map of ${inner}`, path: ".KEY" } : null;
}

function innermost(schema: JsonSchema, path = ""): { schema: JsonSchema; path: string } {
  const wrapped = unwrap(schema);
  return wrapped ? innermost(wrapped.inner, path + wrapped.path) : { schema, path };
}

export function typeName(schema: JsonSchema): string {
  const wrapped = unwrap(schema);
  if (wrapped) return wrapped.words(typeName(wrapped.inner));
  if (schema.$ref) return schema.$ref.replace(COMPONENTS, "");
  if (schema.const !== undefined) return String(schema.const);
  return schema.enum?.join(" | ") ?? schema.format ?? [schema.type].flat().join(" or ");
}

export function toField(name: string, schema: JsonSchema, optional = false): Field {
  const { schema: inner } = innermost(schema);
  const description = [
    schema.description ?? inner.description,
    typeof schema.default === "number" && `${schema.default} if left out.`,
  ];
  return {
    name,
    type: typeName(schema),
    named: inner.$ref ? typeName(inner) : null,
    optional,
    description: description.filter(Boolean).join(" "),
  };
}

/** An object's fields, followed into any object within it that has no name of its own. */
export function fieldsOf({ properties = {}, required = [] }: JsonSchema, prefix = ""): Field[] {
  return Object.entries(properties as Record<string, JsonSchema>).flatMap(([name, schema]) => {
    const inner = innermost(schema);
    return [
      toField(prefix + name, schema, !required.includes(name)),
      ...fieldsOf(inner.schema, `${prefix}${name}${inner.path}.`),
    ];
  });
}

/** A command for the operation with its examples filled in. It expects the token in $TOKEN. */
export function curlFor(
  { method, path, parameters, requestBody, responses }: PlacedOperation,
  origin: string,
): string {
  const given = parameters
    .filter(({ required }) => required)
    .map(({ name, in: place, schema }) => ({ name, place, value: String(schema.examples?.[0]) }));
  const filled = path.replace(
    /\{(\w+)\}/g,
    (_whole, wanted) => given.find(({ name }) => name === wanted)?.value ?? "",
  );
  const query = given.filter(({ place }) => place === "query").map(({ name, value }) => `${name}=${value}`);
  const isFile = Object.values(responses).some(
    (response) => "content" in response && Object.values(response.content).some(({ schema }) => !schema),
  );
  return [
    `curl ${isFile ? "-OJ " : ""}${method === "POST" && !requestBody ? "-X POST " : ""}"${origin}${API_ROOT}${filled}${query.length > 0 ? `?${query.join("&")}` : ""}"`,
    '-H "Authorization: Bearer $TOKEN"',
    ...given.filter(({ place }) => place === "header").map(({ name, value }) => `-H "${name}: ${value}"`),
    ...(requestBody
      ? [
          '-H "Content-Type: application/json"',
          `-d '${JSON.stringify(requestBody.content["application/json"].example)}'`,
        ]
      : []),
  ].join(" \\\n  ");
}
