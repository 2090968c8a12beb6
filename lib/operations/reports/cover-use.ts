import { groupBy } from "@/lib/exact/collections";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { coverUsedByCell, loadStandings } from "@/lib/ledger/positions/standing";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { loadCoverLedger, type LedgerEntry } from "@/lib/ledger/suppliers/cover-ledger";
import { numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import type { Grid } from "@/lib/rules/cells";
import { operation } from "../operation";
import { readRegister } from "./register";

interface CoverUse {
  supplierId: string;
  name: string;
  lodgedEur: DecimalText;
  /** By its trades, and by its elections on days that are not yet final. */
  usedEur: DecimalText;
  leftEur: DecimalText;
  usedByCellEur: Grid;
  /** How many of its elections the cover cut short. */
  scaledBack: number;
  ledger: LedgerEntry[];
}

/** Section 8, by supplier's name. */
export const getCoverUse = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: (context, { roundId }) =>
    readRegister(context, roundId, async (tx, round) => {
      const cut = await tx.election.findMany({
        where: { roundId, lines: { array_contains: [{ adjustments: ["credit"] }] } },
        select: { supplierId: true },
      });
      const cuts = groupBy(cut, ({ supplierId }) => supplierId);
      const suppliers: CoverUse[] = [];
      for (const { supplierId, name, ...standing } of await loadStandings(tx, round, context.clock.now())) {
        suppliers.push({
          supplierId,
          name,
          lodgedEur: standing.coverLodgedEur,
          usedEur: standing.coverUsedEur,
          leftEur: standing.coverLeftEur,
          usedByCellEur: coverUsedByCell(standing),
          scaledBack: cuts.get(supplierId)?.length ?? 0,
          ledger: await loadCoverLedger(tx, roundId, supplierId),
        });
      }
      return { coverPercent: round.terms.coverPercent, suppliers };
    }),
});

function amounts(suppliers: CoverUse[]): Record<string, string | null> {
  const lodged = sum(suppliers.map(({ lodgedEur }) => lodgedEur));
  const used = sum(suppliers.map(({ usedEur }) => usedEur));
  return {
    lodgedEur: lodged.toFixed(2),
    usedEur: used.toFixed(2),
    leftEur: lodged.minus(used).toFixed(2),
    usedPercent: lodged.isZero() ? null : fixed(used.times(100).div(lodged), 1),
    scaledBack: sum(suppliers.map(({ scaledBack }) => scaledBack)).toFixed(),
  };
}

export function coverTables({
  suppliers,
  coverPercent,
}: {
  suppliers: CoverUse[];
  coverPercent: DecimalText;
}): [use: Table, ledger: Table] {
  return [
    {
      title: "Cover use",
      note: `A trade uses ${dec(coverPercent).toFixed()}% of its energy's value at baseline prices (section 8). Elections on a day that is not yet final count, before any pro-rating.`,
      columns: [
        SUPPLIER_COLUMN,
        numberColumn("lodgedEur", "Lodged (€)", 2),
        numberColumn("usedEur", "Used (€)", 2),
        numberColumn(
          "leftEur",
          "Left (€)",
          2,
          "€{lodgedEur} lodged − €{usedEur} used = €{leftEur} (section 8).",
        ),
        numberColumn(
          "usedPercent",
          "Used (%)",
          1,
          "€{usedEur} used ÷ €{lodgedEur} lodged = {usedPercent}%, to one place.",
        ),
        numberColumn("scaledBack", "Elections scaled back", 0),
      ],
      rows: suppliers.map((supplier) => ({ supplier: supplier.name, ...amounts([supplier]) })),
      total: { supplier: "Total", ...amounts(suppliers) },
    },
    {
      title: "Cover ledger",
      columns: [
        SUPPLIER_COLUMN,
        { key: "kind", label: "Kind" },
        { key: "reference", label: "Reference" },
        numberColumn("amountEur", "Amount (€)", 2),
        { key: "countsFrom", label: "Counts from (Irish time)", type: "instant" },
        { key: "reason", label: "Reason" },
      ],
      rows: suppliers.flatMap(({ name, ledger }) =>
        ledger.map(({ kind, reference, amountEur, countsFrom, reason }) => ({
          supplier: name,
          kind,
          reference,
          amountEur,
          countsFrom,
          reason,
        })),
      ),
    },
  ];
}
