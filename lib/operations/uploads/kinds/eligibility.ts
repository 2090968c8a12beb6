import { groupBy } from "@/lib/exact/collections";
import { dec, isZero, type DecimalText } from "@/lib/exact/decimal";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { foldText, quote } from "@/lib/files/parse/text";
import { readEligibility, type EligibilityRow } from "@/lib/files/readers/eligibility";
import { sameFigure } from "@/lib/files/rows/distinct";
import { entryName } from "@/lib/files/rows/grid";
import type { Row } from "@/lib/files/table";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { checkEligibility, storeEligibility } from "@/lib/ledger/positions/store-eligibility";
import { loadRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipants, requireNotRetired } from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import {
  cellName,
  gridCells,
  hasCell,
  makeGrid,
  PRODUCT_NAMES,
  PRODUCTS,
  quarterName,
  valueAt,
  type Grid,
} from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { mwSchema } from "@/lib/rules/schemas";
import { changeOf, type Kind } from "./kind";

interface Matrix {
  id: string;
  name: string;
  mw: Grid;
  /** The reader's name for each figure, which has the supplier as the file spells it. */
  figures: Grid;
  /** Null for a supplier who is not yet in the round. */
  held: Grid | null;
}

/** "Sample Supply Limited" is "sample supply ltd." */
function nameKey(name: string): string {
  return foldText(name)
    .replace(/\blimited\b/, "ltd")
    .replace(/\bteoranta\b/, "teo")
    .replaceAll("&", "and")
    .replace(/[\s.,]/g, "");
}

async function matricesOf(
  db: Db,
  round: LoadedRound,
  rows: EligibilityRow[],
  problems: Problem[],
): Promise<Matrix[]> {
  const suppliers = await db.supplier.findMany({ select: { id: true, name: true } });
  const participants = await loadParticipants(db, round.id);
  const named = (written: string): (typeof suppliers)[number] | undefined => {
    const alike = suppliers.filter(
      ({ id, name }) => nameKey(name) === nameKey(written) || foldText(id) === foldText(written),
    );
    return alike.length === 1 ? alike[0] : alike.find(({ name }) => foldText(name) === foldText(written));
  };
  const byName = [...groupBy(rows, ({ supplier }) => supplier)];

  return [...groupBy(byName, ([written]) => named(written))].flatMap(([supplier, groups]) => {
    if (!supplier) {
      const message = "is not a supplier on this desk. Correct the name, or add the supplier first.";
      problems.push(...groups.map(([written]) => ({ field: "", message: `${quote(written)} ${message}` })));
      return [];
    }
    const own = groups.flatMap(([, cells]) => cells);
    const mw = makeGrid(own, (row) => (isZero(row.mw) && !hasCell(round.cells, row) ? undefined : row.mw));
    for (const row of own) {
      const fault = sameFigure(row.mw, valueAt(mw, row) ?? "0")
        ? mwSchema.safeParse(row.mw).error?.issues[0]?.message
        : "is given twice, and differently";
      if (fault) problems.push({ field: supplier.name, message: `${cellName(row)} ${fault}` });
    }
    return {
      ...supplier,
      mw,
      figures: makeGrid(own, entryName),
      held: participants.find(({ id }) => id === supplier.id)?.eligibilityMw ?? null,
    };
  });
}

function previewRows({ name, mw, figures, held }: Matrix): Row[] {
  const entitled = (value: DecimalText | undefined): string | null =>
    value && !isZero(value) ? dec(value).toFixed() : null;
  return gridCells(makeGrid([...gridCells(mw), ...gridCells(held ?? {})], () => true)).map((cell) => {
    const [before, after] = [valueAt(held ?? {}, cell), valueAt(mw, cell)];
    return {
      supplier: name,
      cell: cellName(cell),
      figure: valueAt(figures, cell) ?? null,
      read: after ?? null,
      held: before ?? null,
      change: changeOf(entitled(before), entitled(after)),
    };
  });
}

export const eligibilityKind: Kind<EligibilityRow> = {
  roles: DESK,
  read: readEligibility,

  async plan(db, context, { roundId }, files) {
    const round = await loadRound(db, roundId);
    const problems: Problem[] = [];
    const matrices = await matricesOf(
      db,
      round,
      files.flatMap(({ rows }) => rows),
      problems,
    );
    for (const { id, name, mw, held } of matrices) {
      const own = held
        ? (await checkEligibility(db, round, id, mw)).problems
        : cellsNotOnOffer(round.cells, mw, "mw");
      problems.push(...own.map(({ message }) => ({ field: name, message })));
    }
    throwIfAny(problems);

    return {
      table: {
        title: "Eligibility read",
        columns: [
          { key: "supplier", label: "Supplier" },
          { key: "cell", label: "Product and quarter" },
          { key: "read", label: "In the file (MW)", type: "number" },
          { key: "held", label: "Held now (MW)", type: "number" },
        ],
        rows: matrices.flatMap(previewRows),
      },
      warnings: matrices
        .filter(({ held }) => !held)
        .map(({ name }) => `${name} will join this round, with no papers yet and not as a new entrant.`),
      async store(): Promise<void> {
        for (const { id: supplierId, mw, held } of matrices) {
          if (!held) {
            await requireNotRetired(db, supplierId);
            const participant = await db.participant.create({ data: { roundId, supplierId } });
            await appendAudit(db, context, roundId, "participant.saved", participant);
          }
          await storeEligibility(db, context, round, supplierId, mw);
        }
      },
    };
  },

  async template(db, _context, roundId) {
    const { cells } = await loadRound(db, roundId);
    const quarters = [...new Set(cells.map(({ quarter }) => quarter))].sort();
    const participants = await loadParticipants(db, roundId);
    const suppliers = participants.length > 0 ? participants : [{ name: "", eligibilityMw: {} }];
    return {
      title: "Eligibility",
      columns: [
        { key: "supplier", label: "Supplier" },
        { key: "quarter", label: "Quarter" },
        ...PRODUCTS.map((key) => ({
          key,
          label: `${PRODUCT_NAMES[key]} Quantity (MW)`,
          type: "number" as const,
        })),
      ],
      rows: suppliers.flatMap(({ name, eligibilityMw }) =>
        quarters.map((quarter) => ({
          supplier: name,
          quarter: quarterName(quarter),
          ...Object.fromEntries(
            PRODUCTS.map((product) => [
              product,
              hasCell(cells, { product, quarter })
                ? (valueAt(eligibilityMw, { product, quarter }) ?? null)
                : "n/a",
            ]),
          ),
        })),
      ),
    };
  },
};
