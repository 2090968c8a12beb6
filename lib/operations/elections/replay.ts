import { setImmediate } from "node:timers/promises";
import { canonicalJson } from "@/lib/exact/canonical";
import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { toJson, type Db } from "@/lib/platform/db";
import type { Election as ElectionRow } from "@/lib/platform/generated/client";
import type { Decision } from "@/lib/rules/election";
import { runRoundWithPauses, type RoundResult } from "@/lib/rules/subscription";
import { appendAudit } from "../audit/append-audit";
import { notify } from "../notices/notify";
import type { Context } from "../operation";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";
import { revisionNotice } from "./election-notices";
import { loggedLines } from "./logged-lines";
import { toElection } from "./stored-election";

/** Runs the rules over a round's stored elections, or over those before a date. */
export async function replayRound(
  tx: Db,
  round: LoadedRound,
  before?: IsoDate,
): Promise<{ rows: ElectionRow[]; result: RoundResult }> {
  const participants = await loadParticipants(tx, round.id);
  const byId = new Map(participants.map((participant) => [participant.id, participant]));
  const rows = await tx.election.findMany({
    where: { roundId: round.id, date: { lt: before } },
    orderBy: { sequence: "asc" },
  });
  return {
    rows,
    result: await runRoundWithPauses(
      setImmediate,
      round.terms,
      participants,
      rows.map((row) => toElection(row, byId.get(row.supplierId))),
    ),
  };
}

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
