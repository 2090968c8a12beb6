import { groupBy } from "@/lib/exact/collections";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import type { Row, Table } from "@/lib/files/table";
import { CELL_COLUMNS, cellRow, MWH_COLUMN, numberColumn, SUPPLIER_COLUMN } from "./columns";
import type { ReportView } from "./report-view";
import { totalNotionalEur, type SummaryFigures, type TakeUp } from "./summary-figures";

type SummaryView = ReportView<SummaryFigures>;

function nameOf({ supplierNames }: SummaryView, supplierId: string): string {
  return supplierNames[supplierId] ?? supplierId;
}

function outcomeTable({ figures }: SummaryView): Table {
  return {
    title: "Offered and sold",
    note: "The pool is what the initial window left, to one decimal place (section 7). Left is offered less sold, so rounding can take it just below zero. The residue is how far a sold-out pool's shares, each rounded to two places, are from 100% (section 7.2).",
    columns: [
      ...CELL_COLUMNS,
      numberColumn("offeredMw", "Offered (MW)"),
      numberColumn("initialMw", "Initial window (MW)"),
      numberColumn(
        "poolMw",
        "Pool (MW)",
        1,
        "{offeredMw} MW offered − {initialMw} MW subscribed = {poolMw} MW, to one place and never below zero (section 7).",
      ),
      numberColumn("supplementalPercent", "Pool sold (%)", 2),
      numberColumn("supplementalMw", "Supplemental window (MW)"),
      numberColumn(
        "leftMw",
        "Left (MW)",
        undefined,
        "{offeredMw} MW offered − {initialMw} MW in the initial window − {supplementalMw} MW in the supplemental window = {leftMw} MW.",
      ),
      ...(figures.cells.some(({ freedMw }) => freedMw)
        ? [numberColumn("freedMw", "Of which amended away, unsold (MW)")]
        : []),
      numberColumn(
        "residuePercent",
        "Pro-rating residue (%)",
        2,
        "The shares, each rounded to two places, come to {supplementalPercent}% of the pool. Less 100%, that is {residuePercent}% (section 7.2).",
      ),
    ],
    rows: figures.cells.map((cell) => ({ ...cell, ...cellRow(cell) })),
  };
}

function totalsOf(rows: TakeUp[]): Row {
  const total = (pick: (row: TakeUp) => DecimalText, among = rows): DecimalText =>
    sum(among.map(pick)).toFixed();
  const eligible = dec(
    total(
      (row) => row.eligibilityMw,
      rows.filter(({ newEntrant }) => !newEntrant),
    ),
  );
  const initialMw = total((row) => row.initialMw);
  return {
    eligibilityMw: eligible.isZero() ? null : eligible.toFixed(),
    initialMw,
    takeUp: eligible.isZero() ? null : fixed(dec(initialMw).times(100).div(eligible), 1),
    supplementalMw: total((row) => row.supplementalMw),
    mwh: total((row) => row.mwh),
    notionalEur: totalNotionalEur(rows),
  };
}

function suppliersTable(view: SummaryView): Table {
  const { takeUp } = view.figures;
  return {
    title: "Take-up by supplier",
    note: "MW are added over every product and quarter. Take-up is the initial window's share of eligibility, which a new entrant does not have. A notional value is blank until all its trades are priced.",
    columns: [
      SUPPLIER_COLUMN,
      numberColumn("eligibilityMw", "Eligibility (MW)", 3),
      numberColumn("initialMw", "Initial window (MW)", 3),
      numberColumn(
        "takeUp",
        "Take-up (%)",
        1,
        "{initialMw} MW subscribed ÷ {eligibilityMw} MW of eligibility = {takeUp}%, to one place.",
      ),
      numberColumn("supplementalMw", "Supplemental window (MW)", 3),
      MWH_COLUMN,
      numberColumn("notionalEur", "Notional (€)", 2),
    ],
    rows: [...groupBy(takeUp, (row) => row.supplierId)].map(([id, rows]) => ({
      supplier: nameOf(view, id),
      supplierId: id,
      ...totalsOf(rows),
    })),
    total: { supplier: "Total", ...totalsOf(takeUp) },
  };
}

function detailTable(view: SummaryView): Table {
  return {
    title: "Take-up in detail",
    note: "Each trade is rounded to 0.001 MW (section 6.2). The residue is how far their sum is from the exact percentage of eligibility.",
    columns: [
      SUPPLIER_COLUMN,
      ...CELL_COLUMNS,
      numberColumn("eligibilityMw", "Eligibility or entitlement (MW)"),
      numberColumn("initialPercent", "Taken (%)", 0),
      numberColumn("initialMw", "Initial window (MW)", 3),
      numberColumn(
        "residueMw",
        "Rounding residue (MW)",
        undefined,
        "{initialMw} MW traded − {initialPercent}% × {eligibilityMw} MW = {residueMw} MW. Each trade is rounded to three places (section 6.2).",
      ),
      numberColumn("supplementalMw", "Supplemental window (MW)", 3),
      numberColumn("notionalEur", "Notional (€)", 2),
    ],
    rows: view.figures.takeUp.map(({ newEntrant, ...row }) => ({
      ...row,
      ...cellRow(row),
      supplier: nameOf(view, row.supplierId),
      ...(newEntrant && { initialPercent: null, initialMw: null, residueMw: null }),
    })),
  };
}

export function summaryTables(view: SummaryView): Table[] {
  return [outcomeTable(view), suppliersTable(view), detailTable(view)];
}
