import type { IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, HUNDRED, isZero, sum, type DecimalText } from "@/lib/exact/decimal";
import { formatInstant } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import type { CellStanding } from "@/lib/reports/take-up-table";
import { nextTradingDay } from "@/lib/rules/calendar";
import { cellKey, gridCells, gridEntries, makeGrid, valueAt, type Grid } from "@/lib/rules/cells";
import { firstTradingDay, papersStatus, type Papers } from "@/lib/rules/papers";
import { coverLodgedEur, type Holding } from "@/lib/rules/supplier";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants, type LoadedParticipant } from "../suppliers/load-participants";
import { loadCommitments } from "./holdings";

/** Where a supplier stands in a round. Elections on days that are not yet final count, before pro-rating. */
export interface Standing {
  supplierId: string;
  name: string;
  papers: Papers;
  firstTradingDay: IsoDate | null;
  /** What keeps it from trading. */
  holdUps: string[];
  cells: Grid<CellStanding>;
  coverLodgedEur: DecimalText;
  coverUsedEur: DecimalText;
  coverLeftEur: DecimalText;
  /** What expired cover leaves uncovered. Once the windows are over, margin takes the place of this test. */
  shortfallEur: DecimalText;
}

export function coverUsedByCell({ cells }: Pick<Standing, "cells">): Grid {
  return makeGrid(gridCells(cells), (cell) => valueAt(cells, cell)?.coverEur);
}

function cellStanding(eligibilityMw: DecimalText, newEntrant: boolean, held: Holding[]): CellStanding {
  const initial = held.filter(({ window }) => window === "initial");
  const takenPercent = sum(initial.map(({ percent }) => percent));
  const takenMw = sum(initial.map(({ mw }) => mw));
  const supplementalMw = sum(held.map(({ mw }) => mw)).minus(takenMw);
  const leftPercent = newEntrant || isZero(eligibilityMw) ? dec(0) : HUNDRED.minus(takenPercent);
  const leftMw = newEntrant
    ? Decimal.max(0, dec(eligibilityMw).minus(supplementalMw))
    : leftPercent.times(eligibilityMw).div(100);
  return {
    eligibilityMw,
    takenPercent: takenPercent.toFixed(),
    takenMw: takenMw.toFixed(3),
    leftPercent: leftPercent.toFixed(),
    leftMw: leftMw.toFixed(3),
    supplementalMw: supplementalMw.toFixed(3),
    coverEur: sum(held.map(({ cover }) => cover)).toFixed(2),
  };
}

function standingOf(
  round: LoadedRound,
  participant: LoadedParticipant,
  decided: Holding[],
  now: Date,
): Standing {
  const { id, name, cover, eligibilityMw, pooledMw, matrices, amendments, suspensions, ...papers } =
    participant;
  const held = [...decided, ...amendments];
  const suspension = suspensions.find(({ until }) => until === null);
  const lodged = coverLodgedEur(cover, now);
  const used = sum(held.map((holding) => holding.cover));
  const { missing } = papersStatus(round.terms, papers);
  const first = firstTradingDay(round.terms, papers);
  return {
    supplierId: id,
    name,
    papers,
    firstTradingDay: first,
    holdUps: [
      ...(suspension ? [`Suspended from ${formatInstant(suspension.from)}`] : []),
      ...missing.map((paper) => `${paper}: not received`),
      ...(missing.length === 0 && !first ? ["The papers came too late for any trading day"] : []),
      ...(gridEntries(eligibilityMw).every(([, mw]) => isZero(mw)) ? ["No eligibility is recorded"] : []),
      ...(lodged.isZero() && dec(round.terms.coverPercent).gt(0) ? ["No credit cover is lodged"] : []),
    ],
    cells: makeGrid(round.cells, (cell) =>
      cellStanding(
        valueAt(eligibilityMw, cell) ?? "0",
        papers.newEntrant,
        held.filter((holding) => cellKey(holding) === cellKey(cell)),
      ),
    ),
    coverLodgedEur: lodged.toFixed(2),
    coverUsedEur: used.toFixed(2),
    coverLeftEur: Decimal.max(0, lodged.minus(used)).toFixed(2),
    shortfallEur: Decimal.max(0, nextTradingDay(round.terms, now) ? used.minus(lodged) : 0).toFixed(2),
  };
}

/** In order of name. Without `supplierIds`, everyone in the round. */
export async function loadStandings(
  tx: Db,
  round: LoadedRound,
  now: Date,
  supplierIds?: string[],
): Promise<Standing[]> {
  const participants = await loadParticipants(tx, round.id, supplierIds);
  const held = await loadCommitments(tx, round.id, supplierIds);
  return participants.map((participant) =>
    standingOf(round, participant, held.get(participant.id) ?? [], now),
  );
}
