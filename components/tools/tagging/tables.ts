import { termsOf } from "@/lib/calculators/imbalance/stages";
import { ADJUSTED_VOLUMES, ANNEX_VOLUMES, type AdjustedVolume } from "@/lib/calculators/tagging/elexon";
import type { Column, Row, Table } from "@/lib/files/table";
import { stepsTable } from "../steps";
import type { Terms } from "./periods";
import type { TaggedPeriod } from "./tag-rows";
import type { PeriodView } from "./view";

export const PARTS = {
  deMinimis: "De minimis",
  arbitrage: "Arbitrage",
  tradeTagged: "Trade tagged",
  untagged: "Untagged",
} as const;
export const PART_KEYS = Object.keys(PARTS) as (keyof typeof PARTS)[];

const STAGES: Record<AdjustedVolume, string> = {
  dmatAdjustedVolume: "After de minimis",
  arbitrageAdjustedVolume: "After arbitrage",
  nivAdjustedVolume: "After NIV tagging",
  parAdjustedVolume: "After PAR tagging",
};

/** Six places for export, as calculated. Screens show fewer. */
const PLACES = 6;
export const SHOWN_PLACES = 3;

export function mwh(key: string, label: string): Column {
  return { key, label: `${label} (MWh)`, type: "number", places: PLACES };
}

export function pounds(key: string, label: string): Column {
  return { key, label: `${label} (£/MWh)`, type: "number", places: PLACES };
}

export function forScreen(table: Table): Table {
  return {
    ...table,
    columns: table.columns.map((column) =>
      column.places === PLACES ? { ...column, places: SHOWN_PLACES } : column,
    ),
  };
}

export const WHEN: Column[] = [
  { key: "date", label: "Settlement date", type: "date" },
  { key: "period", label: "Period", type: "number" },
];
const UNIT: Column = { key: "unit", label: "BM Unit" };
const PRICE: Column = { key: "price", label: "Price (£/MWh)", type: "number" };
const FINAL_PRICE: Column = { key: "finalPrice", label: "Final price (£/MWh)", type: "number" };
const MULTIPLIER: Column = { key: "multiplier", label: "Loss multiplier", type: "number" };
const FLAGS: Column = { key: "flags", label: "Flags" };
const CHECK: Column = { key: "check", label: "Check" };
const SPLIT = [mwh("volume", "Volume"), ...PART_KEYS.map((part) => mwh(part, PARTS[part]))];
const LEFT = [mwh("volume", "Volume"), ...ADJUSTED_VOLUMES.map((key) => mwh(key, STAGES[key]))];
const COMPARISON: Column[] = [
  ...ANNEX_VOLUMES.flatMap((key) => [
    mwh(key, `${STAGES[key]}, ours`),
    mwh(`${key}Elexon`, `${STAGES[key]}, Elexon`),
  ]),
  CHECK,
];
const ELEXONS: Column[] = [
  ...ADJUSTED_VOLUMES.map((key) => mwh(`${key}Elexon`, `${STAGES[key]}, Elexon`)),
  { key: "repricedElexon", label: "Repriced, Elexon" },
  CHECK,
];

function used(columns: Column[], rows: Row[]): Column[] {
  return columns.filter(({ key }) => rows.some((row) => row[key]));
}

function identity(rows: Row[]): Column[] {
  const optional: Column[] = [
    { key: "pair", label: "Pair", type: "number" },
    { key: "acceptance", label: "Acceptance" },
  ];
  return [UNIT, ...used(optional, rows), { key: "side", label: "Side" }];
}

export function splitTable(rows: Row[]): Table {
  return { title: "Actions", columns: [...identity(rows), PRICE, ...SPLIT], rows };
}

export function comparisonTable(rows: Row[]): Table {
  return { title: "Comparison with Elexon", columns: [...identity(rows), ...COMPARISON], rows };
}

/** What today's rules leave of each action. */
export function leftTable(rows: Row[]): Table {
  const columns = [UNIT, FLAGS, PRICE, FINAL_PRICE, ...LEFT, ...used([CHECK], rows)];
  return { title: "Actions", columns, rows };
}

export function settersTable({ setters }: PeriodView): Table {
  return {
    title: "Actions that set the price",
    columns: [UNIT, mwh("parAdjustedVolume", "Kept"), FINAL_PRICE, MULTIPLIER],
    rows: setters.map(({ row }) => row),
  };
}

/** Every column that there is, for export. */
export function wholeTable(rules: Terms["rules"], rows: Row[]): Table {
  const isCompared = rows.some((row) => row.check);
  const figures =
    rules === "annex"
      ? [...SPLIT, ...(isCompared ? COMPARISON : [])]
      : [
          FLAGS,
          MULTIPLIER,
          ...LEFT,
          { key: "repriced", label: "Repriced" },
          FINAL_PRICE,
          ...(isCompared ? ELEXONS : []),
        ];
  return { title: "Actions", columns: [...identity(rows), PRICE, ...figures], rows };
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

/** One period's export. */
export function periodTables(view: PeriodView, name: string): Table[] {
  // Only the first rows of a large period are on the page, and part of a table must not pass for all of it.
  const isWhole = view.rows.length === view.actionCount;
  const working = stepsTable("Working", view.working);
  if (view.rules === "annex") {
    const comparison = view.differenceCount === null ? [] : [comparisonTable(view.rows)];
    const actions = isWhole ? [splitTable(view.rows), ...comparison] : [];
    return [{ ...totalsTable(view), title: `Totals: ${name}` }, ...actions, working];
  }
  const { input, systemPrice, netImbalanceVolume } = view.pricing;
  const { dmat, par, rpar } = termsOf(input);
  const price: Table = {
    title: `Imbalance price: ${name}`,
    note: `DMAT ${dmat} MWh, PAR ${par} MWh, RPAR ${rpar} MWh.`,
    columns: [pounds("systemPrice", "Price"), mwh("netImbalanceVolume", "Net imbalance volume")],
    rows: [{ systemPrice, netImbalanceVolume }],
  };
  return [price, settersTable(view), ...(isWhole ? [wholeTable("today", view.rows)] : []), working];
}
