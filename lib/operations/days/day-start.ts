import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import { windowOn } from "@/lib/rules/calendar";
import type { DayStart } from "@/lib/rules/election";
import { replayRound } from "../elections/replay";
import type { LoadedRound } from "../rounds/load-round";
import type { LoadedParticipant } from "../suppliers/load-participants";
import { loadHoldings } from "./holdings";
import { earlierOpenDate } from "./load-day";
import { loadPool } from "./pool";

/** Where these suppliers stood as a day began. */
export async function loadDayStart(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  participants: LoadedParticipant[],
): Promise<DayStart> {
  const suppliers = new Map(participants.map((participant) => [participant.id, participant]));
  const window = windowOn(round.terms, date);
  if (window === null) return { suppliers, holdings: new Map(), pool: null };

  // After an outage an earlier day can still be open. It has no trades yet, so its elections are replayed.
  if (await earlierOpenDate(tx, round.id, date)) {
    const { holdings, pool } = (await replayRound(tx, round, date)).result;
    return { suppliers, holdings, pool: window === "supplemental" ? pool : null };
  }
  return {
    suppliers,
    holdings: await loadHoldings(tx, round.id, date, [...suppliers.keys()]),
    pool: window === "supplemental" ? await loadPool(tx, round, date) : null,
  };
}
