import { dec } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { CAN_SIGN_IN } from "@/lib/ledger/people/change-person";
import { formulaeOn } from "@/lib/ledger/prices/formulae";
import { loadRound, roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipants, type LoadedParticipant } from "@/lib/ledger/suppliers/load-participants";
import { db, type Db } from "@/lib/platform/db";
import { electionTimes, tradingDays } from "@/lib/rules/calendar";
import {
  cellName,
  gridEntries,
  hasCell,
  quarterDates,
  valueAt,
  type Cell,
  type Grid,
} from "@/lib/rules/cells";
import { mwhPerMw } from "@/lib/rules/delivery-hours";
import { operation } from "../operation";

export interface ChecklistItem {
  key: "days" | "cells" | "baseline" | "formulae" | "suppliers" | "approvers";
  title: string;
  /** Empty when the item is in order. */
  missing: string[];
}

function naming(cells: Cell[], fault: string): string[] {
  return cells.length > 0 ? [`${cells.map(cellName).join(", ")}: ${fault}.`] : [];
}

function lacking(cells: Cell[], grid: Grid<unknown>, what: string): string[] {
  const without = cells.filter((cell) => !valueAt(grid, cell));
  return without.length > 1 && without.length === cells.length
    ? [`No cell has a ${what} yet.`]
    : naming(without, `no ${what}`);
}

function heldCells({ eligibilityMw }: LoadedParticipant): Cell[] {
  return gridEntries(eligibilityMw)
    .filter(([, mw]) => dec(mw).gt(0))
    .map(([cell]) => cell);
}

async function approversItem(tx: Db): Promise<ChecklistItem> {
  const people = await tx.user.count({ where: { ...CAN_SIGN_IN, role: { in: [...DESK] } } });
  const advice = "An administrator invites them under People, or you can turn approval off.";
  return {
    key: "approvers",
    title: "Two people at the desk, since one must approve the other's prices",
    missing: people >= 2 ? [] : [`No second person at the desk can sign in yet. ${advice}`],
  };
}

/** What a draft needs before it can open. Papers and cover may come later: they hold up only their supplier. */
export async function openingChecklist(tx: Db, round: LoadedRound, now: Date): Promise<ChecklistItem[]> {
  const { terms, cells } = round;
  const first = tradingDays(terms)[0]?.date ?? terms.window.first;
  const formulae = (await formulaeOn(tx, round.id, first))?.formulae ?? {};
  const participants = await loadParticipants(tx, round.id);

  return [
    {
      key: "days",
      title: "Trading days that are still ahead",
      missing:
        electionTimes(terms, first).closesAt > now
          ? []
          : [`Elections for the first day, ${formatDay(first)}, would already have closed.`],
    },
    {
      key: "cells",
      title: "Products and quarters on offer",
      missing: [
        ...(cells.length === 0 ? ["No cell is on offer."] : []),
        ...naming(
          cells.filter((cell) => dec(mwhPerMw(terms, cell)).isZero()),
          "the product has no hours in that quarter",
        ),
        ...naming(
          cells.filter((cell) => quarterDates(cell.quarter).first <= terms.supplementalWindow.last),
          "delivery would start before the round ends",
        ),
      ],
    },
    {
      key: "formulae",
      title: "A formula for each cell from the first day",
      missing: lacking(cells, formulae, "formula"),
    },
    {
      key: "baseline",
      title: "A baseline price for each cell",
      missing: lacking(cells, terms.baselinePrices, "baseline price"),
    },
    {
      key: "suppliers",
      title: "Suppliers, each with its eligibility",
      missing: [
        ...(participants.some((supplier) => !supplier.newEntrant && heldCells(supplier).length > 0)
          ? []
          : ["No supplier has eligibility for the initial window."]),
        ...participants.flatMap((supplier) => {
          // A matrix that was set back to zero is a decision. One that was never entered is an oversight.
          if (supplier.matrices.length === 0 && !supplier.newEntrant)
            return `${supplier.name} has no eligibility: enter it, or take the supplier out of the round.`;
          return naming(
            heldCells(supplier).filter((cell) => !hasCell(cells, cell)),
            `${supplier.name} has eligibility, but this is not on offer`,
          );
        }),
      ],
    },
    ...(round.requiresPriceApproval ? [await approversItem(tx)] : []),
  ];
}

export const getOpeningChecklist = operation({
  roles: DESK,
  input: roundInput,
  run: async ({ clock }, { roundId }) => openingChecklist(db(), await loadRound(db(), roundId), clock.now()),
});
