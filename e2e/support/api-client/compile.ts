import fs from "node:fs";
import path from "node:path";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import { temporaryFolder } from "@/test/support/desk";

const CLIENT = path.join(import.meta.dirname, "trading-day.ts");

/** Generates "dc-desk-api" from an OpenAPI document, and gives the compiler's complaints about the client that uses it. */
export async function compileClient(document: string) {
  const folder = temporaryFolder();
  const generated = path.join(folder, "api.d.ts");
  fs.writeFileSync(generated, astToString(await openapiTS(document, { defaultNonNullable: false })));
  const program = ts.createProgram([CLIENT], {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    paths: { "dc-desk-api": [generated] },
  });
  const complaints = ts.getPreEmitDiagnostics(program);
  fs.rmSync(folder, { recursive: true });
  return complaints.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}
