import { appendAudit } from "@/lib/ledger/audit/append-audit";
import type { Context } from "@/lib/ledger/base/context";
import { announce } from "@/lib/ledger/notices/notify";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { toJson, type Db } from "@/lib/platform/db";
import type { RoundTerms } from "@/lib/rules/terms";

export const AMENDMENTS = [
  "window.suspended",
  "window.resumed",
  "window.day-added",
  "window.day-removed",
  "baseline.changed",
  "delivery-terms.changed",
] as const;

interface Amendment {
  action: (typeof AMENDMENTS)[number];
  change: Partial<RoundTerms>;
  reason: string;
  subject: string;
  body: string;
}

/** A dated change to an open round: stored, logged with the terms as they now stand, and told to all. */
export async function amendTerms(
  tx: Db,
  context: Context,
  round: LoadedRound,
  amendment: Amendment,
): Promise<void> {
  const { action, change, reason, subject, body } = amendment;
  const terms = { ...round.terms, ...change };
  await tx.round.update({ where: { id: round.id }, data: { terms: toJson(terms) } });
  const hash = await appendAudit(tx, context, round.id, action, { subject, reason, terms });
  await announce(tx, context, round.id, {
    kind: "round",
    key: hash,
    subject: `${round.name}: ${subject}`,
    body: [body, `Reason: ${reason}`],
  });
}
