import { irishDate } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import { electionTimes, windowOn } from "@/lib/rules/calendar";
import { positionOf, type Position } from "@/lib/rules/position";
import { supplierIdOf, type Context } from "../base/context";
import { found } from "../base/errors";
import { loadOpenedRound, loadRound, type LoadedRound } from "../rounds/load-round";
import { loadParticipant, type LoadedParticipant } from "../suppliers/load-participants";
import { loadDayStart } from "./day-start";

/** A round that the actor's supplier is in. Any other, or a draft, does not exist for it. */
export async function loadOwnRound(
  tx: Db,
  context: Context,
  roundId: string,
): Promise<{ round: LoadedRound; participant: LoadedParticipant }> {
  const round = await loadRound(tx, roundId);
  found(round.openedAt, "round");
  return { round, participant: await loadParticipant(tx, roundId, supplierIdOf(context)) };
}

/** A round that has opened: for a supplier one that it is in, and for the desk or a regulator any. */
export async function loadVisibleRound(tx: Db, context: Context, roundId: string): Promise<LoadedRound> {
  if (context.actor.supplierId === null) return loadOpenedRound(tx, roundId);
  return (await loadOwnRound(tx, context, roundId)).round;
}

/**
 * What an election sent now would be decided against. Null outside a trading day's morning: a later day's
 * position could depend on rivals' elections that are still sealed.
 */
export async function loadPosition(
  tx: Db,
  round: LoadedRound,
  participant: LoadedParticipant,
  at: Date,
): Promise<Position | null> {
  const date = irishDate(at);
  if (!windowOn(round.terms, date) || at >= electionTimes(round.terms, date).closesAt) return null;
  const { holdings, pool } = await loadDayStart(tx, round, date, [participant.id]);
  return positionOf(round.terms, participant, holdings.get(participant.id) ?? [], { date, at, pool });
}
