import { z } from "zod";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const OWN_DEFINITIONS = "#/$defs/";
export const COMPONENTS = "#/components/schemas/";

/** What a caller may send, or be sent. Schemas with an id are moved to `components`, and referred to. */
export function toJsonSchema(schema: z.ZodType, components: Record<string, JsonSchema>): JsonSchema {
  // Wrapped, so that a schema with an id becomes a reference at the top too. The input side leaves objects
  // open, and so a later version can add a field to an answer.
  const converted = JSON.stringify(z.toJSONSchema(z.object({ schema }), { io: "input" }));
  const { properties, $defs } = JSON.parse(converted.replaceAll(OWN_DEFINITIONS, COMPONENTS)) as {
    properties: { schema: JsonSchema };
    $defs?: Record<string, JsonSchema>;
  };
  Object.assign(components, $defs);
  return properties.schema;
}
