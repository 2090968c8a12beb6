import type { AdjustedVolume } from "@/lib/calculators/tagging/elexon";
import { formatCount } from "@/lib/exact/format";
import type { Column, Row, Table } from "@/lib/files/table";
import type { Period } from "./periods";
import { netVolume, type TaggedPeriod } from "./tag-rows";

export const PARTS = {
  deMinimis: "De minimis",
  arbitrage: "Arbitrage",
  tradeTagged: "Trade tagged",
  untagged: "Untagged",
} as const;
export type Part = keyof typeof PARTS;
export const PART_KEYS = Object.keys(PARTS) as Part[];

const STAGES: Partial<Record<AdjustedVolume, string>> = {
  dmatAdjustedVolume: "After de minimis",
  arbitrageAdjustedVolume: "After arbitrage",
  nivAdjustedVolume: "After NIV tagging",
};

/** Six places for export, as calculated. Screens show fewer. */
const PLACES = 6;

function mwh(key: string, label: string): Column {
  return { key, label: `${label} (MWh)`, type: "number", places: PLACES };
}

function pounds(key: string, label: string): Column {
  return { key, label: `${label} (£/MWh)`, type: "number", places: PLACES };
}

export function withPlaces(table: Table, places: number): Table {
  return {
    ...table,
    columns: table.columns.map((column) => (column.places === PLACES ? { ...column, places } : column)),
  };
}

const WHEN: Column[] = [
  { key: "date", label: "Settlement date", type: "date" },
  { key: "period", label: "Period", type: "number" },
];
const SPLIT = [mwh("volume", "Volume"), ...PART_KEYS.map((part) => mwh(part, PARTS[part]))];
const COMPARISON: Column[] = [
  ...Object.entries(STAGES).flatMap(([key, label]) => [
    mwh(key, `${label}, ours`),
    mwh(`${key}Elexon`, `${label}, Elexon`),
  ]),
  { key: "check", label: "Check" },
];

function identity(rows: Row[]): Column[] {
  const optional = [
    { key: "pair", label: "Pair" },
    { key: "acceptance", label: "Acceptance" },
  ].filter(({ key }) => rows.some((row) => row[key]));
  return [{ key: "unit", label: "BM Unit" }, ...optional, { key: "side", label: "Side" }];
}

export function whenOf({ settlementDate, settlementPeriod }: Omit<Period, "actions">, index: number): Row {
  return { date: settlementDate ?? null, period: String(settlementPeriod ?? index + 1) };
}

export function actionsTable(rows: Row[]): Table {
  return {
    title: "Actions",
    columns: [...identity(rows), { key: "price", label: "Price (£/MWh)", type: "number" }, ...SPLIT],
    rows,
  };
}

export function comparisonTable(rows: Row[]): Table {
  return { title: "Comparison with Elexon", columns: [...identity(rows), ...COMPARISON], rows };
}

/** Rows of many periods, each with `whenOf` its period. */
export function allActionsTable(rows: Row[]): Table {
  const comparison = rows.some((row) => row.check) ? COMPARISON : [];
  return { title: "All actions", columns: [...WHEN, ...actionsTable(rows).columns, ...comparison], rows };
}

export function totalsTable({ bids, offers, terms }: TaggedPeriod): Table {
  return {
    title: "Totals",
    note: `DMAT ${terms.dmat} MWh, BRL ${terms.brl} MWh.`,
    columns: [
      { key: "side", label: "Side" },
      ...SPLIT,
      pounds("untaggedPrice", "Volume-weighted price of what is left"),
    ],
    rows: [
      { side: "Offers", ...offers },
      { side: "Bids", ...bids },
    ],
  };
}

export function summaryRow(tagged: TaggedPeriod): Row {
  const { bids, offers, stack, differenceCount } = tagged;
  return {
    actionCount: String(stack.volumes.length),
    arbitrage: offers.arbitrage,
    tradeTagged: offers.tradeTagged,
    offers: offers.untagged,
    offersPrice: offers.untaggedPrice,
    bids: bids.untagged,
    bidsPrice: bids.untaggedPrice,
    net: netVolume(tagged),
    check:
      differenceCount === null
        ? null
        : differenceCount === 0
          ? "Matches"
          : formatCount(differenceCount, "differs", "differ"),
  };
}

export function periodsTable(rows: Row[]): Table {
  const columns: Column[] = [
    ...WHEN,
    { key: "actionCount", label: "Actions", type: "number" },
    mwh("arbitrage", "Arbitrage a side"),
    mwh("tradeTagged", "Trade tagged a side"),
    mwh("offers", "Offers left"),
    pounds("offersPrice", "Weighted price, offers"),
    mwh("bids", "Bids left"),
    pounds("bidsPrice", "Weighted price, bids"),
    mwh("net", "Net"),
    { key: "check", label: "Check" },
  ];
  const isUsed = ({ key }: Column): boolean =>
    !["date", "check"].includes(key) || rows.some((row) => row[key]);
  return { title: "Periods", columns: columns.filter(isUsed), rows };
}
