import { irishDate } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import { electionTimes, tradingDays, type WindowDay } from "@/lib/rules/calendar";
import { firstTradingDay } from "@/lib/rules/papers";
import { positionOf, type Position } from "@/lib/rules/position";
import type { LoadedRound } from "../rounds/load-round";
import type { LoadedParticipant } from "../suppliers/load-participants";
import { loadCommitments } from "./holdings";
import { loadPool } from "./pool";

/** The first day still to close for which a supplier has no election. Papers that are missing may yet come. */
export async function loadNextElection(
  tx: Db,
  { id: roundId, terms }: LoadedRound,
  participant: LoadedParticipant,
  now: Date,
): Promise<WindowDay | null> {
  const today = irishDate(now);
  const elected = await tx.election.count({
    where: { roundId, supplierId: participant.id, date: today, refusal: null },
  });
  const first =
    firstTradingDay(terms, participant) ?? (participant.newEntrant ? terms.supplementalWindow.first : today);
  return (
    tradingDays(terms).find(
      ({ date }) =>
        date >= first && now < electionTimes(terms, date).closesAt && !(date === today && elected > 0),
    ) ?? null
  );
}

/**
 * A forecast of a later day's position, from nothing that is sealed: the supplier's own elections count in full,
 * and the pool is as the last final day left it. Null for a supplemental day until the pool is published.
 */
export async function loadPositionAhead(
  tx: Db,
  round: LoadedRound,
  participant: LoadedParticipant,
  { date, window }: WindowDay,
  now: Date,
): Promise<Position | null> {
  if (window === "supplemental" && !round.poolPublishedAt) return null;
  const held = await loadCommitments(tx, round.id, [participant.id]);
  const pool = window === "supplemental" ? await loadPool(tx, round) : null;
  const { opensAt } = electionTimes(round.terms, date);
  return positionOf(round.terms, participant, held.get(participant.id) ?? [], {
    date,
    at: now > opensAt ? now : opensAt,
    pool,
  });
}
