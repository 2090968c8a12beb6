import type { IsoDate } from "@/lib/exact/dates";
import { sum } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadDisputes, loadUnaccepted, remindedOn } from "@/lib/ledger/letters/awaiting-reply";
import { findDay } from "@/lib/ledger/rounds/load-day";
import { loadOpenedRound, roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { loadParticipants } from "@/lib/ledger/suppliers/load-participants";
import { snapshot, type Db } from "@/lib/platform/db";
import { cellKey, makeGrid, type Grid } from "@/lib/rules/cells";
import { operation } from "../operation";
import { loadShortOfCover } from "./short-of-cover";

interface DayGlance {
  date: IsoDate;
  isFinal: boolean;
  /** Supplemental shares that are not final are before pro-rating. */
  beforeProRating: boolean;
  suppliers: { name: string; reference: string | null }[];
  mw: Grid;
}

async function loadGlance(tx: Db, round: LoadedRound, date: IsoDate): Promise<DayGlance | null> {
  const day = await findDay(tx, round.id, date);
  if (!day) return null;
  const elections = await tx.election.findMany({
    where: { roundId: round.id, date, refusal: null },
    select: { reference: true, supplierId: true, lines: true, sharedLines: true },
  });
  const references = new Map(elections.map(({ supplierId, reference }) => [supplierId, reference]));
  const lines = elections.flatMap((election) => fromJson.lines(election.sharedLines ?? election.lines));
  return {
    date,
    isFinal: day.status !== "open",
    beforeProRating: day.status === "open" && day.window === "supplemental",
    suppliers: (await loadParticipants(tx, round.id))
      .filter(({ newEntrant }) => day.window === "supplemental" || !newEntrant)
      .map(({ id, name }) => ({ name, reference: references.get(id) ?? null })),
    mw: makeGrid(round.cells, (cell) =>
      sum(lines.filter((line) => cellKey(line) === cellKey(cell)).map(({ mw }) => mw)).toFixed(3),
    ),
  };
}

/** A round at a glance, for the desk: today's elections, and who needs chasing. */
export const getToday = operation({
  roles: DESK,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx) => {
      const now = clock.now();
      const round = await loadOpenedRound(tx, roundId);
      const reminded = await remindedOn(tx, roundId, irishDate(now));
      return {
        now: now.toISOString(),
        round: roundSummary(round, now),
        day: await loadGlance(tx, round, irishDate(now)),
        shortOfCover: await loadShortOfCover(tx, round, now),
        disputes: await loadDisputes(tx, roundId),
        unaccepted: (await loadUnaccepted(tx, round, now)).map(({ numbers, firstIssuedAt, ...supplier }) => ({
          ...supplier,
          letters: numbers.length,
          since: irishDate(firstIssuedAt),
          isReminded: reminded.includes(supplier.supplierId),
        })),
      };
    }),
});

export type Today = Awaited<ReturnType<typeof getToday>>;
