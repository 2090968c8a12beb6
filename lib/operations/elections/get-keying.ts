import { formatPercent, formatTime } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { loadTraders } from "@/lib/ledger/decisions/keyed-form";
import { toReceipt, type Receipt } from "@/lib/ledger/decisions/receipt";
import { CHANNEL_NAMES } from "@/lib/ledger/decisions/receipt-wording";
import { findDay } from "@/lib/ledger/rounds/load-day";
import { dayInput, loadRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipants } from "@/lib/ledger/suppliers/load-participants";
import { snapshot } from "@/lib/platform/db";
import { cellName, gridEntries, PRODUCTS } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";
import { operation } from "../operation";

function describe({ reference, channel, receivedAt, percent }: Receipt): string {
  const cells = gridEntries(percent).map(([cell, asked]) => `${cellName(cell)} ${formatPercent(asked)}`);
  return `Election ${reference} stands. It came by ${CHANNEL_NAMES[channel]} at ${formatTime(receivedAt, "seconds")}: ${cells.join(", ")}.`;
}

/** What the desk checks a form against: each supplier's traders, and its election of that day. */
export const getKeying = operation({
  roles: DESK,
  input: dayInput,
  run: (_context, { roundId, date }) =>
    snapshot(async (tx) => {
      const { cells, terms } = await loadRound(tx, roundId);
      const participants = await loadParticipants(tx, roundId);
      const traders = await loadTraders(
        tx,
        participants.map(({ id }) => id),
      );
      const standing = await tx.election.findMany({ where: { roundId, date, refusal: null } });
      const elections = new Map(standing.map((row) => [row.supplierId, describe(toReceipt(terms, row))]));
      return {
        roundId,
        date,
        // A form may have a figure where nothing is on offer, and is keyed in as written.
        cells: PRODUCTS.filter((product) => cells.some((cell) => cell.product === product)).flatMap(
          (product) => quartersOf(cells).map((quarter) => ({ product, quarter })),
        ),
        products: terms.products,
        status: (await findDay(tx, roundId, date))?.status ?? null,
        suppliers: participants.map(({ id, name }) => ({
          id,
          name,
          traders: traders.filter(({ supplierId }) => supplierId === id).map((trader) => trader.name),
          election: elections.get(id) ?? null,
        })),
      };
    }),
});

export type KeyingView = Awaited<ReturnType<typeof getKeying>>;
