import { canonicalJson } from "@/lib/exact/canonical";
import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { toJson, type Db } from "@/lib/platform/db";
import type { Election as ElectionRow } from "@/lib/platform/generated/client";
import type { Decision } from "@/lib/rules/election";
import { loggedLines } from "@/lib/verify/logged-lines";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { notify } from "../notices/notify";
import { replayRound } from "../positions/replay-round";
import type { LoadedRound } from "../rounds/load-round";
import { revisionNotice } from "./election-notices";

/** Stores a decision that a form received earlier has changed, and tells the supplier. */
export async function reviseElection(
  tx: Db,
  context: Context,
  round: LoadedRound,
  row: ElectionRow,
  { refusal, lines }: Decision,
): Promise<void> {
  if (refusal === row.refusal && canonicalJson(lines) === canonicalJson(row.lines)) return;
  const { reference, supplierId } = row;
  await tx.election.update({ where: { reference }, data: { refusal, lines: toJson(lines) } });
  const hash = await appendAudit(tx, context, round.id, "election.revised", {
    reference,
    supplierId,
    refusal,
    lines: loggedLines(lines),
  });
  await notify(tx, context, [revisionNotice(round, row, { refusal, lines }, hash)]);
}

/** A form keyed in for a day changes the eligibility, cover and pool that later days began with. */
export async function reviseLaterDays(
  tx: Db,
  context: Context,
  round: LoadedRound,
  date: IsoDate,
): Promise<void> {
  const { rows, result } = await replayRound(tx, round);
  for (const row of rows.filter((later) => later.date > date)) {
    const decision = present(result.decisions.get(row.reference), "a decision");
    await reviseElection(tx, context, round, row, { ...decision, lines: decision.validLines });
  }
}
