import { z } from "zod";
import { found } from "@/lib/ledger/base/errors";
import { type Db } from "@/lib/platform/db";
import type { Report } from "@/lib/platform/generated/client";
import type { Figures } from "@/lib/reports/changes";
import { reportReference, type ReportContent } from "@/lib/reports/report-content";
import type { Issue, ReportView } from "@/lib/reports/report-view";

/** Left out, it means the latest. It may come as text, from an address. */
export const versionInput = z.coerce
  .number<number | string>("must be a whole number")
  .int()
  .min(1)
  .max(1_000_000)
  .optional();

export function toIssue({ roundId, number, version, issuedAt, auditHash }: Omit<Report, "content">): Issue {
  return {
    reference: reportReference(roundId, number),
    version,
    issuedAt: issuedAt.toISOString(),
    auditHash,
  };
}

/** One version of a day's report, or with an empty date of the summary. Null if none is issued or asked for. */
export async function loadIssued<Kind extends Figures>(
  tx: Db,
  readContent: (stored: unknown) => ReportContent<Kind>,
  roundId: string,
  date: string,
  wanted: number | undefined,
): Promise<ReportView<Kind> | null> {
  const issued = await tx.report.findMany({
    where: { roundId, date },
    omit: { content: true },
    orderBy: { version: "asc" },
  });
  const version = wanted ?? issued.at(-1)?.version;
  if (version === undefined) return null;
  const report = found(
    await tx.report.findFirst({ where: { roundId, date, version } }),
    "version of this report",
  );
  const issue = toIssue(report);
  return {
    ...readContent(report.content),
    roundId,
    issue,
    versions: issued.map(toIssue),
    asAt: issue.issuedAt,
    cautions: [],
  };
}
