import openapiTS, { astToString } from "openapi-typescript";
import { format, resolveConfig } from "prettier";
import { packagePath } from "@/lib/platform/package-root";

/** Kept in the repository, so that the type check holds the client test to it and a review shows each change to the API. */
export const CLIENT_TYPES_FILE = packagePath("e2e", "support", "api-types.d.ts");

export async function generateClientTypes(document: object) {
  const types = astToString(await openapiTS(JSON.stringify(document), { defaultNonNullable: false }));
  const options = { ...(await resolveConfig(CLIENT_TYPES_FILE)), filepath: CLIENT_TYPES_FILE };
  return format(`// Generated from the OpenAPI document by openapi-typescript.\n\n${types}`, options);
}
