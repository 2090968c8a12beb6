import { groupBy } from "@/lib/exact/collections";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import { cellKey, gridCells, makeGrid, type Cell } from "@/lib/rules/cells";
import { CELL_COLUMNS, cellRow, MW_COLUMN, MWH_COLUMN, numberColumn } from "./columns";

export interface HeldTrade extends Cell {
  mw: DecimalText;
  mwh: DecimalText;
  /** Null until the trade's day is confirmed. */
  letter: { strikeEur: DecimalText; notionalEur: DecimalText } | null;
}

/** A trade binds once its day is final, so it counts in the volume before it has a price to count in the value. */
export interface HeldValue {
  tradeCount: number;
  mwh: DecimalText;
  /** The part of `mwh` that the notional and the average leave out. */
  unpricedMwh: DecimalText;
  /** The sum of the letters' own. */
  notionalEur: DecimalText;
  /** Weighted by MWh. Null while nothing is priced. */
  averageStrikeEur: DecimalText | null;
}

export interface HeldCell extends Cell, HeldValue {
  mw: DecimalText;
}

export interface Holdings {
  /** By product, then by quarter. */
  items: HeldCell[];
  total: HeldValue;
}

export function heldValue(trades: HeldTrade[]): HeldValue {
  const priced = trades.flatMap(({ mwh, letter }) => (letter ? { mwh, ...letter } : []));
  const mwh = sum(trades.map((trade) => trade.mwh));
  const pricedMwh = sum(priced.map((trade) => trade.mwh));
  // Not the notional, whose rounding to cents would move the average of a very small holding.
  const value = sum(priced.map((trade) => dec(trade.mwh).times(trade.strikeEur)));
  return {
    tradeCount: trades.length,
    mwh: mwh.toFixed(),
    unpricedMwh: mwh.minus(pricedMwh).toFixed(),
    notionalEur: sum(priced.map(({ notionalEur }) => notionalEur)).toFixed(2),
    averageStrikeEur: pricedMwh.isZero() ? null : fixed(value.div(pricedMwh), 2),
  };
}

export function holdingsOf(trades: HeldTrade[]): Holdings {
  const byCell = groupBy(trades, cellKey);
  const items = gridCells(makeGrid(trades, () => true)).map((cell): HeldCell => {
    const held = byCell.get(cellKey(cell)) ?? [];
    return { ...cell, mw: sum(held.map(({ mw }) => mw)).toFixed(3), ...heldValue(held) };
  });
  return { items, total: heldValue(trades) };
}

export function hasUnpriced({ unpricedMwh }: HeldValue): boolean {
  return dec(unpricedMwh).gt(0);
}

export const UNPRICED_NOTE =
  "A trade that is final but not yet priced counts in MW and MWh, and not in the notional or the average strike.";

export function holdingsTable({ items, total }: Holdings): Table {
  return {
    title: "Holdings",
    note: hasUnpriced(total) ? UNPRICED_NOTE : undefined,
    columns: [
      ...CELL_COLUMNS,
      MW_COLUMN,
      MWH_COLUMN,
      ...(hasUnpriced(total) ? [numberColumn("unpricedMwh", "Not yet priced (MWh)", 3)] : []),
      numberColumn("averageStrikeEur", "Average strike (€/MWh)", 2),
      numberColumn("notionalEur", "Notional (€)", 2),
    ],
    rows: items.map(({ tradeCount, ...item }) => ({ ...item, ...cellRow(item) })),
    total: {
      product: "Total",
      mwh: total.mwh,
      unpricedMwh: total.unpricedMwh,
      notionalEur: total.notionalEur,
    },
  };
}
