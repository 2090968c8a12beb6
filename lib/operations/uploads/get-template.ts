import { z } from "zod";
import { writeCsv } from "@/lib/files/write-csv";
import { writeXlsx } from "@/lib/files/write-xlsx";
import { recordId } from "@/lib/ledger/base/inputs";
import { db } from "@/lib/platform/db";
import { UploadKind } from "@/lib/platform/generated/enums";
import { operation, requireRole } from "../operation";
import { UPLOADERS } from "./get-upload";
import { KINDS } from "./kinds";

/** A file to fill in, laid out for the round. */
export const getTemplate = operation({
  roles: UPLOADERS,
  input: z.object({
    kind: z.enum(UploadKind),
    format: z.enum(["csv", "xlsx"]),
    roundId: recordId.optional(),
  }),
  async run(context, { kind, format, roundId = "" }): Promise<{ name: string; bytes: Uint8Array }> {
    requireRole(context.actor, KINDS[kind].roles);
    const tables = [await KINDS[kind].template(db(), context, roundId)];
    return {
      name: `${kind}-template.${format}`,
      bytes: format === "csv" ? writeCsv(tables) : await writeXlsx(tables),
    };
  },
});
