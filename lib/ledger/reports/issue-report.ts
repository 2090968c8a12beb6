import { canonicalJson } from "@/lib/exact/canonical";
import { formatCount, formatDay } from "@/lib/exact/format";
import { toJson, type Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { changesBetween, type Figures } from "@/lib/reports/changes";
import { reportReference, type ReportContent } from "@/lib/reports/report-content";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { loadCorrections } from "../corrections/register";
import { fromJson } from "../json/from-json";
import { notify, REGULATORS_AUDIENCE } from "../notices/notify";
import type { LoadedRound } from "../rounds/load-round";
import { draftReport } from "./load-figures";

function describe(figures: Figures): string {
  if (figures.kind === "summary")
    return "It gives each supplier's take-up, what was left, and any rounding residue.";
  const volumes = `It gives the cumulative totals and the volumes of ${formatCount(figures.volumes.length, "trade")}`;
  return figures.pricing
    ? `${volumes}, with the day's ESTSEM prices (section 6.3).`
    : `${volumes} (section 6.3). The day is not priced yet: a new version will follow with its ESTSEM prices.`;
}

/** Stores, logs and announces a new version, unless the last one has these very figures. */
export async function issueReport(
  tx: Db,
  context: Context,
  round: LoadedRound,
  figures: Figures,
): Promise<void> {
  const roundId = round.id;
  const date = figures.kind === "daily" ? figures.date : "";
  const last = await tx.report.findFirst({ where: { roundId, date }, orderBy: { version: "desc" } });
  const before = last && (date ? fromJson.dailyReport : fromJson.summaryReport)(last.content).figures;
  if (canonicalJson(before) === canonicalJson(figures)) return;

  const changes = before ? changesBetween(before, figures) : [];
  const corrections = (await loadCorrections(tx, { roundId, date: date || undefined })).map(
    ({ summary, reason }) => `${summary} Reason: ${reason}`,
  );
  const content: ReportContent = {
    ...(await draftReport(tx, round, figures)),
    changes,
    ...(corrections.length > 0 && { corrections }),
  };
  const number = (await tx.report.count({ where: { roundId } })) + 1;
  const facts = { number, kind: figures.kind, date, version: (last?.version ?? 0) + 1 };
  const issuedAt = context.clock.now();
  const auditHash = await appendAudit(tx, context, roundId, "report.issued", {
    ...facts,
    issuedAt,
    fingerprint: fingerprintOf(content),
  });
  await tx.report.createMany({ data: { ...facts, roundId, content: toJson(content), issuedAt, auditHash } });

  const reference = reportReference(roundId, number);
  const title = date ? `daily report for ${formatDay(date)}` : "end-of-round summary";
  await notify(tx, context, [
    {
      kind: "report",
      key: reference,
      audience: REGULATORS_AUDIENCE,
      subject: `${round.name}: ${title}${last ? `, version ${facts.version}` : ""}`,
      body: [
        `Report ${reference} is issued. ${describe(figures)}`,
        ...(last
          ? [
              `It supersedes ${reportReference(roundId, last.number)}, and lists ${formatCount(changes.length, "change")}.`,
            ]
          : []),
        `Keep this hash. A log that is rewritten later will not contain it: ${auditHash}`,
      ],
      link: `/reports/${date ? `daily/${date}` : "summary"}?round=${roundId}&version=${facts.version}`,
    },
  ]);
}
