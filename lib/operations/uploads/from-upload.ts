import { z } from "zod";
import { ROLES, type Drawing } from "@/lib/files/drawing";
import { QUESTION_IDS, type ReadOptions } from "@/lib/files/read-options";
import { table } from "@/lib/ledger/json/document-shapes";
import { jsonReader } from "@/lib/ledger/json/from-json";
import { decimalGrid, text } from "@/lib/ledger/json/round-shapes";
import { Role } from "@/lib/platform/generated/enums";
import type { RememberedPointing } from "./remembered-pointing";
import type { FileReport, UploadReport } from "./report";

const texts = z.record(text, text);
const problems = z.array(z.object({ field: text, message: text }));
const pointed = z.object({ columns: texts.optional(), points: texts.optional() });

const options: z.ZodType<ReadOptions> = pointed.extend(
  Object.fromEntries(QUESTION_IDS.map((id) => [id, text.optional()])),
);

const pointing: z.ZodType<RememberedPointing> = pointed.extend({
  said: texts.optional(),
  bodies: z
    .record(text, z.object({ top: z.int(), bottom: z.int(), below: z.int(), around: text }))
    .optional(),
});

const line = z.object({ index: z.int(), isHidden: z.boolean().optional() });

const drawing: z.ZodType<Drawing> = z.object({
  sheets: z.array(
    z.object({
      name: text.nullable(),
      height: z.int(),
      width: z.int(),
      columns: z.array(line),
      rows: z.array(line.extend({ cells: z.array(z.tuple([text, z.enum(ROLES)]).nullable()) })),
    }),
  ),
  figures: z.array(
    z.object({
      sheet: text.nullable(),
      row: z.int(),
      column: z.int(),
      value: text,
      name: text,
      part: text.optional(),
    }),
  ),
  meanings: z.array(text),
});

const fileReport: z.ZodType<FileReport> = z.object({
  id: text,
  name: text,
  options,
  problems,
  questions: z.array(
    z.object({
      id: z.enum(QUESTION_IDS),
      text,
      choices: z.array(z.object({ value: text, label: text })).optional(),
    }),
  ),
  unmapped: z
    .object({
      headings: z.array(z.object({ text, example: text, readAs: text.nullable() })),
      choices: z.array(text),
    })
    .nullable(),
  notices: z.array(text),
  mappedHeadings: text.nullable(),
  layout: z.object({ whole: text, headings: text.nullable(), top: text.nullish() }).optional(),
  pointing: pointing.optional(),
  drawing: drawing.optional(),
});

const report: z.ZodType<UploadReport> = z.object({
  files: z.array(fileReport),
  problems,
  preview: z
    .object({
      table,
      added: z.int(),
      changed: z.int(),
      unchanged: z.int(),
      warnings: z.array(text),
      grid: decimalGrid.optional(),
    })
    .nullable(),
  fingerprint: text.nullable(),
});

/** Every JSON column of an upload is read through one of these. */
export const fromUpload = {
  report: jsonReader("findings on an upload", report),
  options: jsonReader("answers about a file", options),
  columns: jsonReader("meanings of a file's columns", texts),
  pointing: jsonReader("meanings of a file's ranges", pointing),
  details: jsonReader(
    "details of an upload",
    z.object({ effectiveFrom: text, reason: text }).partial().nullable(),
  ),
  actor: jsonReader(
    "details of an upload's sender",
    z.object({ id: text, name: text, role: z.enum(Role), supplierId: text.nullable() }),
  ),
};
