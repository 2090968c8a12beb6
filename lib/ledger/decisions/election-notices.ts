import type { IsoDate } from "@/lib/exact/dates";
import { formatDay, formatInstant, formatMw, formatPercent } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { cellName } from "@/lib/rules/cells";
import type { Decision } from "@/lib/rules/election";
import { explainLine, explainRefusal } from "@/lib/rules/explain";
import { hasVolume, type Line } from "@/lib/rules/line";
import { loggedLines } from "@/lib/verify/logged-lines";
import type { Context } from "../base/context";
import { notify, type NewNotice } from "../notices/notify";
import type { LoadedRound } from "../rounds/load-round";
import type { Receipt } from "./receipt";

interface Addressed {
  reference: string;
  supplierId: string;
}

function addressed({ reference, supplierId }: Addressed): Pick<NewNotice, "audience" | "link"> {
  return { audience: supplierId, link: `/elections/${reference}` };
}

function describeLines(lines: Line[]): string {
  const sentences = lines.map((line) => {
    const outcome = hasVolume(line) ? `${formatPercent(line.percent)}, ${formatMw(line.mw)}` : "rejected";
    return `${cellName(line)}: ${outcome}.${line.steps.length > 0 ? ` ${explainLine(line)}` : ""}`;
  });
  return sentences.join("\n");
}

export function receiptNotice(round: LoadedRound, receipt: Receipt): NewNotice {
  const { reference, refusal, bar, receivedAt, lines, subjectToProRating, auditHash } = receipt;
  return {
    kind: "receipt",
    ...addressed(receipt),
    key: reference,
    subject: `${round.name}: election ${reference} ${refusal ? "refused" : "received"}`,
    body: [
      `Received on ${formatInstant(receivedAt, "milliseconds")}, Irish time.`,
      refusal ? `The election is refused. ${explainRefusal(refusal, bar)}` : describeLines(lines),
      ...(subjectToProRating ? ["These quantities are subject to pro-rating (section 7.2)."] : []),
      `Audit hash: ${auditHash}`,
    ],
  };
}

export function revisionNotice(
  round: LoadedRound,
  election: Addressed,
  { refusal, lines }: Pick<Decision, "refusal" | "lines">,
  cause: string,
  auditHash: string,
): NewNotice {
  return {
    ...addressed(election),
    kind: "outcome",
    key: auditHash,
    subject: `${round.name}: election ${election.reference} has a new outcome`,
    body: [cause, refusal ? explainRefusal(refusal, null) : describeLines(lines), `Audit hash: ${auditHash}`],
  };
}

/** Section 6.1's notice of rejections with their causes, and in the supplemental window the final shares. */
export function notifyOutcomes(
  tx: Db,
  context: Context,
  round: LoadedRound,
  { date, withShares }: { date: IsoDate; withShares: boolean },
  elections: (Addressed & { lines: Line[] })[],
): Promise<void> {
  const notices = elections.flatMap((election): NewNotice[] => {
    const lines = withShares ? election.lines : election.lines.filter((line) => !hasVolume(line));
    if (lines.length === 0) return [];
    return [
      {
        ...addressed(election),
        kind: "outcome",
        key: `${election.reference}:${fingerprintOf(loggedLines(lines))}`,
        subject: `${round.name}: ${withShares ? "final quantities" : "rejections"} for ${formatDay(date)}`,
        body: [`Election ${election.reference}:`, describeLines(lines)],
      },
    ];
  });
  return notify(tx, context, notices);
}
