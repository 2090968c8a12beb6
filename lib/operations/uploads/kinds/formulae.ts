import { dec, sum } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import { FORMULA_TERMS, readFormulae, type FormulaRow } from "@/lib/files/readers/formulae";
import { DESK } from "@/lib/ledger/base/actor";
import { compareFormulae } from "@/lib/ledger/prices/compare-formulae";
import { toFormulaSet } from "@/lib/ledger/prices/formulae";
import { newFormulae, storeFormulae } from "@/lib/ledger/prices/store-formulae";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import {
  cellName,
  hasCell,
  makeGrid,
  PRODUCT_NAMES,
  quarterName,
  valueAt,
  type Grid,
} from "@/lib/rules/cells";
import { describeFormula, type Formula, type Fuel } from "@/lib/rules/formula";
import { changeOf, type Kind } from "./kind";

async function latestFormulae(db: Db, roundId: string): Promise<Grid<Formula>> {
  const latest = await db.formulaVersion.findFirst({ where: { roundId }, orderBy: { version: "desc" } });
  return latest ? toFormulaSet(latest).formulae : {};
}

function termKey(fuels: Fuel[]): string {
  return fuels.toSorted().join();
}

/** The same for formulae that differ only in trailing zeros or in the order of their terms. */
function valueKey(formula: Formula | undefined): string | null {
  if (!formula) return null;
  const terms = formula.terms.map(
    ({ coefficient, fuels }) => `${termKey(fuels)} ${dec(coefficient).toFixed()}`,
  );
  return [dec(formula.constant).toFixed(), ...terms.sort()].join(";");
}

export const formulaeKind: Kind<FormulaRow> = {
  roles: DESK,
  read: readFormulae,

  async plan(db, context, { roundId }, files) {
    const round = await loadRound(db, roundId);
    const rows = files.flatMap((file) => file.rows);
    throwIfAny(
      rows
        .filter((row) => !hasCell(round.cells, row))
        .map((row) => ({ field: "", message: `${cellName(row)} is not on offer` })),
    );
    const held = await latestFormulae(db, roundId);
    const after = makeGrid(
      round.cells,
      (cell) => rows.find((row) => hasCell([row], cell))?.formula ?? valueAt(held, cell),
    );
    const compared = await compareFormulae(db, round, context.clock.now(), { before: held, after });
    const strikes = compared.tables.flatMap((table) => table.rows);
    const absent = round.cells.filter((cell) => !hasCell(rows, cell));

    return {
      table: {
        title: "Formulae read",
        columns: [
          { key: "cell", label: "Product and quarter" },
          { key: "read", label: "In the file (€/MWh)" },
          { key: "held", label: "Latest version (€/MWh)" },
          { key: "after", label: "Strike on the latest quotes", type: "number", places: 2 },
          { key: "before", label: "By the latest version", type: "number", places: 2 },
        ],
        rows: rows.map((row) => {
          const before = valueAt(held, row);
          const change = changeOf(valueKey(before), valueKey(row.formula));
          const strike = strikes[round.cells.findIndex((cell) => hasCell([row], cell))];
          return {
            cell: cellName(row),
            figure: cellName(row),
            read: describeFormula(row.formula),
            held: before ? describeFormula(before) : null,
            change,
            after: strike?.after ?? null,
            before: strike?.before ?? null,
          };
        }),
      },
      warnings: [
        ...(strikes.length > 0 ? compared.warnings : []),
        ...(absent.length > 0
          ? [`Not in the file, and so left as they are: ${absent.map(cellName).join(", ")}.`]
          : []),
      ],
      async store(details): Promise<void> {
        const input = parseInput(newFormulae, {
          ...details,
          formulae: makeGrid(rows, ({ formula }) => formula),
        });
        await storeFormulae(db, context, round, input);
      },
    };
  },

  async template(db, _context, roundId) {
    const { cells } = await loadRound(db, roundId);
    const held = await latestFormulae(db, roundId);
    const coefficientOf = (formula: Formula | undefined, fuels: Fuel[]): string | null => {
      const alike =
        formula?.terms
          .filter((term) => termKey(term.fuels) === termKey(fuels))
          .map(({ coefficient }) => coefficient) ?? [];
      return alike.length > 1 ? sum(alike).toFixed() : (alike[0] ?? null);
    };
    return {
      title: "Formulae",
      columns: [
        { key: "product", label: "Product" },
        { key: "quarter", label: "Quarter" },
        ...["Constant", ...FORMULA_TERMS.map(({ label }) => label)].map((label) => ({
          key: label,
          label,
          type: "number" as const,
        })),
      ],
      rows: cells.map((cell) => {
        const formula = valueAt(held, cell);
        return {
          product: PRODUCT_NAMES[cell.product],
          quarter: quarterName(cell.quarter),
          Constant: formula?.constant ?? null,
          ...Object.fromEntries(
            FORMULA_TERMS.map(({ label, fuels }) => [label, coefficientOf(formula, fuels)]),
          ),
        };
      }),
    };
  },
};
