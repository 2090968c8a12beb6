import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { readElection, type ElectionRow } from "@/lib/files/readers/election";
import { DESK, TRADERS } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { found } from "@/lib/ledger/base/errors";
import { loadRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { cellName, hasCell, makeGrid, PRODUCT_NAMES, PRODUCTS, quarterName } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import type { Kind } from "./kind";

/** To a supplier, a draft round and one that it is not in do not exist. */
async function visibleRound(
  db: Db,
  { actor: { supplierId } }: Context,
  roundId: string,
): Promise<LoadedRound> {
  const where = { roundId, supplierId: supplierId ?? "", round: { openedAt: { not: null } } };
  if (supplierId) found(await db.participant.findFirst({ where }), "round");
  return loadRound(db, roundId);
}

/** Storing keeps only the original. The percentages go to the form, and count once that is submitted. */
export const electionKind: Kind<ElectionRow> = {
  // The desk keys in forms that came by email.
  roles: [...TRADERS, ...DESK],
  read: readElection,

  async plan(db, context, { roundId }, files) {
    const { cells } = await visibleRound(db, context, roundId);
    const read = files.flatMap((file) => file.rows);
    const problems = cellsNotOnOffer(
      cells,
      makeGrid(read, ({ percent }) => percent),
      "",
    );
    throwIfAny(problems.map(({ message }) => ({ field: "", message })));
    const rows = read.filter((row) => hasCell(cells, row));
    if (rows.length === 0)
      throw InputError.at("", "The file has none of this round's products and quarters.");
    return {
      table: {
        title: "Election read",
        columns: [
          { key: "cell", label: "Product and quarter" },
          { key: "percent", label: "In the file (%)", type: "number" },
        ],
        rows: rows.map((row) => ({ cell: cellName(row), percent: row.percent, change: "New" })),
      },
      warnings: [],
      grid: makeGrid(rows, ({ percent }) => percent),
    };
  },

  async template(db, context, roundId) {
    const { cells } = await visibleRound(db, context, roundId);
    const quarters = [...new Set(cells.map(({ quarter }) => quarter))].sort();
    return {
      title: "Election",
      note: "Enter each percentage as 25 or as 25%. Leave a cell blank to elect nothing in it.",
      columns: [
        { key: "product", label: "Product" },
        ...quarters.map((key) => ({ key, label: `${quarterName(key)} (%)`, type: "number" as const })),
      ],
      rows: PRODUCTS.map((product) => ({
        product: PRODUCT_NAMES[product],
        ...Object.fromEntries(
          quarters.map((quarter) => [quarter, hasCell(cells, { product, quarter }) ? null : "n/a"]),
        ),
      })),
    };
  },
};
