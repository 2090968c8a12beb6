import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { DESK, EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadVisibleRound } from "@/lib/ledger/positions/own-round";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { loadDay } from "@/lib/ledger/rounds/load-day";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { db } from "@/lib/platform/db";
import type { AmendmentStatus, Prisma } from "@/lib/platform/generated/client";
import { cellKey, gridEntries, makeGrid, type Cell } from "@/lib/rules/cells";
import type { EligibilityChange } from "@/lib/rules/eligibility";
import { operation } from "../operation";

export interface AmendmentView {
  id: string;
  roundId: string;
  roundName: string;
  supplierId: string;
  supplierName: string;
  date: IsoDate;
  status: AmendmentStatus;
  reason: string;
  /** Until it is agreed, `beforePercent` is that of the trade as it stands. */
  cells: (Cell & { beforePercent: DecimalText; percent: DecimalText })[];
  /** Empty unless it corrects an eligibility, and then `cells` is. */
  eligibility: EligibilityChange[];
  proposedBy: string;
  proposedAt: IsoInstant;
  settledBy: string | null;
  settledAt: IsoInstant | null;
  note: string | null;
  hasAgreement: boolean;
}

async function loadAmendments(where: Prisma.AmendmentWhereInput): Promise<AmendmentView[]> {
  const rows = await db().amendment.findMany({
    where,
    include: {
      participant: { select: { supplier: { select: { name: true } }, round: { select: { name: true } } } },
    },
    orderBy: [{ proposedAt: "asc" }, { id: "asc" }],
  });
  const views: AmendmentView[] = [];
  for (const { participant, percent, eligibility, changes, lines, agreementId, approvedBy, ...row } of rows) {
    const { roundId, supplierId, date } = row;
    const trades = row.status === "agreed" ? [] : await loadTrades(db(), { roundId, supplierId, date });
    const cells = gridEntries(fromJson.grid(percent)).map(([cell, value]) => {
      const isCell = (other: Cell): boolean => cellKey(other) === cellKey(cell);
      const change = fromJson.amended(changes).find(isCell);
      const before = change ? dec(value).minus(change.percent) : dec(trades.find(isCell)?.percent ?? 0);
      return { ...cell, beforePercent: before.toFixed(2), percent: value };
    });
    views.push({
      ...row,
      cells,
      eligibility: fromJson.eligibilityChanges(eligibility) ?? [],
      roundName: participant.round.name,
      supplierName: participant.supplier.name,
      proposedAt: row.proposedAt.toISOString(),
      settledAt: row.settledAt?.toISOString() ?? null,
      hasAgreement: agreementId !== null,
    });
  }
  return views;
}

const amendmentInput = z.object({ amendmentId: recordId });

/** Oldest first. A supplier gets its own. */
export const listAmendments = operation({
  roles: EVERYONE,
  input: roundInput,
  run: async (context, where) => {
    await loadVisibleRound(db(), context, where.roundId);
    return loadAmendments({ ...where, ...ownRows(context.actor) });
  },
});

export const listWaitingAmendments = operation({
  roles: EVERYONE,
  input: roundInput.partial(),
  run: ({ actor }, { roundId }) => loadAmendments({ roundId, status: "proposed", ...ownRows(actor) }),
});

export const getAmendment = operation({
  roles: EVERYONE,
  input: amendmentInput,
  run: async ({ actor }, { amendmentId: id }) =>
    found((await loadAmendments({ id, ...ownRows(actor) }))[0], "amendment"),
});

export const getAgreement = operation({
  roles: EVERYONE,
  input: amendmentInput,
  run: async ({ actor }, { amendmentId: id }) => {
    const amendment = await db().amendment.findFirst({
      where: { id, ...ownRows(actor) },
      select: { agreement: { select: { name: true, bytes: true } } },
    });
    return found(amendment?.agreement, "written agreement");
  },
});

/** What the desk restates: a supplier's percentages on a day, as they stand. */
export const getAmendable = operation({
  roles: DESK,
  input: participantInput.extend({ date: isoDate }),
  run: async (_context, { roundId, supplierId, date }) => {
    const { cells } = await loadRound(db(), roundId);
    const { window } = await loadDay(db(), roundId, date);
    const trades = await loadTrades(db(), { roundId, supplierId, date });
    return {
      cells,
      window,
      supplierName: (await loadParticipant(db(), roundId, supplierId)).name,
      percent: makeGrid(cells, (cell) =>
        dec(trades.find((trade) => cellKey(trade) === cellKey(cell))?.percent ?? 0).toFixed(),
      ),
    };
  },
});
