import { db } from "@/lib/platform/db";
import type { Statement as StatementRow } from "@/lib/platform/generated/client";
import { statementPrintable, type IssuedStatement } from "@/lib/reports/statement-tables";
import { writeReport } from "@/lib/reports/write-report";
import { fromJson } from "../json/from-json";

const BATCH = 10;

export function toIssuedStatement(row: Omit<StatementRow, "pdf">): IssuedStatement {
  const { number, supplierId, month, version, reason, dueOn } = row;
  return {
    ...{ number, supplierId, month, version, reason, dueOn },
    figures: fromJson.statementFigures(row.figures),
    heading: fromJson.statementHeading(row.heading),
    issuedAt: row.issuedAt.toISOString(),
  };
}

/** The first drawing to be stored is the statement for good. */
export async function drawStatement(row: Omit<StatementRow, "pdf">): Promise<void> {
  const { bytes } = await writeReport(statementPrintable(toIssuedStatement(row)), "pdf");
  await db().statement.updateMany({
    where: { number: row.number, pdf: null },
    data: { pdf: new Uint8Array(bytes) },
  });
}

export async function hasUndrawnStatements(): Promise<boolean> {
  return (await db().statement.count({ where: { pdf: null }, take: 1 })) > 0;
}

export async function drawStatements(signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    const rows = await db().statement.findMany({ where: { pdf: null }, take: BATCH });
    if (rows.length === 0) return;
    for (const row of rows) await drawStatement(row);
  }
}
