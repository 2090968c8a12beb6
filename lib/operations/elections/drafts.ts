import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { SUPPLIERS, TRADERS } from "@/lib/ledger/base/actor";
import { supplierIdOf } from "@/lib/ledger/base/context";
import { conflict } from "@/lib/ledger/base/errors";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadNextElection, loadPositionAhead } from "@/lib/ledger/positions/next-election";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { db, snapshot, type Db } from "@/lib/platform/db";
import { gridCells, makeGrid, valueAt, type Grid } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { percentGrid } from "@/lib/rules/schemas";
import { operation } from "../operation";

export interface Draft {
  version: number;
  date: IsoDate;
  percent: Grid;
  savedBy: string;
  savedAt: IsoInstant;
}

type Owner = { roundId: string; supplierId: string };

/** A draft is spent once an election stands for its day or a later one. `stored` counts such a one too. */
async function loadDraft(tx: Db, owner: Owner): Promise<{ draft: Draft | null; stored: number }> {
  const row = await tx.draftElection.findFirst({ where: owner });
  if (!row) return { draft: null, stored: 0 };
  const { version, date, savedBy, savedAt } = row;
  const percent = fromJson.grid(row.percent);
  const elected = await tx.election.count({ where: { ...owner, refusal: null, date: { gte: date } } });
  const isLive = elected === 0 && gridCells(percent).length > 0;
  return {
    draft: isLive ? { version, date, percent, savedBy, savedAt: savedAt.toISOString() } : null,
    stored: version,
  };
}

/** The supplier's draft, and the next day for which it can elect, if there is one. */
export const getDraft = operation({
  roles: SUPPLIERS,
  input: roundInput,
  run: (context, { roundId }) =>
    snapshot(async (tx) => {
      const { round, participant } = await loadOwnRound(tx, context, roundId);
      const day = await loadNextElection(tx, round, participant, context.arrivedAt);
      const { draft } = await loadDraft(tx, { roundId, supplierId: participant.id });
      return { day, draft: day && draft };
    }),
});

export type DraftView = Awaited<ReturnType<typeof getDraft>>;

/** What a draft is previewed against. */
export const getDraftSetting = operation({
  roles: SUPPLIERS,
  input: roundInput,
  run: (context, { roundId }) =>
    snapshot(async (tx) => {
      const now = context.arrivedAt;
      const { round, participant } = await loadOwnRound(tx, context, roundId);
      const day = await loadNextElection(tx, round, participant, now);
      return {
        round: roundSummary(round, now),
        position: day && (await loadPositionAhead(tx, round, participant, day, now)),
      };
    }),
});

/**
 * An empty grid discards the draft. `basedOn` is the version that the trader last saw, or 0 for none: if a
 * colleague has saved since, nothing is stored and theirs is given back. It takes no lock and writes no log entry,
 * so the desk and the regulators cannot tell that it happened.
 */
export const saveDraft = operation({
  roles: TRADERS,
  input: roundInput.extend({ percent: percentGrid, basedOn: z.int().min(0) }),
  run: async (
    context,
    { roundId, percent: asked, basedOn },
  ): Promise<{ saved: boolean; draft: Draft | null }> => {
    const { round, participant } = await loadOwnRound(db(), context, roundId);
    throwIfAny(cellsNotOnOffer(round.cells, asked, "percent"));
    const day = await loadNextElection(db(), round, participant, context.arrivedAt);
    if (!day) throw conflict("No day is left on which you can elect in this round.");
    const owner = { roundId, supplierId: supplierIdOf(context) };
    const { draft, stored } = await loadDraft(db(), owner);
    if (draft && draft.version !== basedOn) return { saved: false, draft };

    const percent = makeGrid(round.cells, (cell) =>
      isZero(valueAt(asked, cell) ?? "0") ? undefined : valueAt(asked, cell),
    );
    const data = {
      version: stored + 1,
      date: day.date,
      percent,
      savedBy: context.actor.name,
      savedAt: context.arrivedAt,
    };
    const { count } =
      stored === 0
        ? await db().draftElection.createMany({ data: { ...owner, ...data }, skipDuplicates: true })
        : await db().draftElection.updateMany({ where: { ...owner, version: stored }, data });
    return { saved: count === 1, draft: (await loadDraft(db(), owner)).draft };
  },
});
