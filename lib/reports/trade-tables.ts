import type { IsoDate } from "@/lib/exact/dates";
import { sum, type DecimalText } from "@/lib/exact/decimal";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Column, Row, Table } from "@/lib/files/table";
import { quarterDates, type Cell } from "@/lib/rules/cells";
import type { WindowName } from "@/lib/rules/terms";
import {
  cellRow,
  DATE_COLUMN,
  MW_COLUMN,
  MWH_COLUMN,
  NOTIONAL_COLUMN,
  STRIKE_COLUMN,
  SUPPLIER_COLUMN,
} from "./columns";
import { totalNotionalEur } from "./summary-figures";

export type LetterStatus = "issued" | "correction-asked" | "accepted" | "superseded" | "cancelled";

export const LETTER_STATUS_NAMES: Record<LetterStatus, string> = {
  issued: "To accept",
  "correction-asked": "Correction asked",
  accepted: "Accepted",
  superseded: "Superseded",
  cancelled: "Cancelled",
};

export interface TradeView extends Cell {
  id: string;
  roundId: string;
  supplierId: string;
  supplierName: string;
  date: IsoDate;
  window: WindowName;
  /** Empty for a trade that an amendment made, on a day with no election. Its time is then the amendment's. */
  electionReference: string;
  receivedAt: IsoInstant;
  percent: DecimalText;
  mw: DecimalText;
  mwh: DecimalText;
  coverEur: DecimalText;
  /** The current letter. Null until the day is confirmed. */
  letter: {
    number: string;
    version: number;
    strikeEur: DecimalText;
    notionalEur: DecimalText;
    status: LetterStatus;
  } | null;
}

/** A trade's row in any table of trades. */
export function tradeRow(trade: TradeView): Row {
  const { id, date, receivedAt, electionReference, supplierName, percent, mw, mwh, letter } = trade;
  return {
    ...{ id, date, receivedAt, electionReference, percent, mw, mwh },
    ...cellRow(trade),
    ...quarterDates(trade.quarter),
    supplier: supplierName,
    strikeEur: letter?.strikeEur ?? null,
    notionalEur: letter?.notionalEur ?? null,
    letter: letter?.number ?? null,
    status: letter ? LETTER_STATUS_NAMES[letter.status] : "Awaiting prices",
  };
}

export function tradeTotals(trades: TradeView[]): Row {
  return {
    mwh: sum(trades.map(({ mwh }) => mwh)).toFixed(),
    notionalEur: totalNotionalEur(trades.map(({ letter }) => ({ notionalEur: letter?.notionalEur ?? null }))),
  };
}

/** The figures of a trade, in every table that lists trades. */
export const TRADE_COLUMNS: Column[] = [MW_COLUMN, MWH_COLUMN, STRIKE_COLUMN, NOTIONAL_COLUMN];

export function tradeRegisterTable(trades: TradeView[]): Table {
  return {
    title: "Trade register",
    columns: [
      { key: "id", label: "Trade id" },
      DATE_COLUMN,
      SUPPLIER_COLUMN,
      { key: "product", label: "Load type" },
      { key: "first", label: "Delivery from", type: "date" },
      { key: "last", label: "Delivery to", type: "date" },
      ...TRADE_COLUMNS,
      { key: "receivedAt", label: "Elected (UTC)", type: "utc-instant" },
      { key: "letter", label: "Letter" },
    ],
    rows: trades.map(tradeRow),
  };
}

/** A person reads a quarter and a status, where a trading system wants dates and an instant. */
export function tradeRegisterOnScreen(trades: TradeView[]): Table {
  const table = tradeRegisterTable(trades);
  return {
    ...table,
    columns: table.columns
      .filter(({ key }) => key !== "last" && key !== "receivedAt")
      .map((column) => (column.key === "first" ? { key: "quarter", label: "Quarter" } : column))
      .concat({ key: "status", label: "Status" }),
    total: { id: "Total", ...tradeTotals(trades) },
  };
}
