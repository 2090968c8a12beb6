import { z } from "zod";
import { sum } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { LETTER_STATUS_NAMES, LIVE, loadTrades, type TradeView } from "@/lib/ledger/positions/trades";
import { cellRow, DATE_COLUMN, NOTIONAL_COLUMN, numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import { totalNotionalEur } from "@/lib/reports/summary-figures";
import { quarterDates } from "@/lib/rules/cells";
import { operation } from "../operation";
import { narrowing, narrowingInput, readRegister } from "./register";

/** Every trade of a closed day, by date and id. With `latest`, only that many of the last. */
export const getTradeRegister = operation({
  roles: DESK_AND_REGULATORS,
  input: narrowingInput.extend({ latest: z.int().min(1).optional() }),
  run: (context, { latest, ...input }) =>
    readRegister(context, input.roundId, async (tx) => {
      const where = { ...LIVE, ...(await narrowing(tx, input)) };
      const count = await tx.trade.count({ where });
      const page = latest && count > latest ? { skip: count - latest, take: latest } : undefined;
      return { count, trades: await loadTrades(tx, where, page) };
    }),
});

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
      numberColumn("mw", "Quantity (MW)", 3),
      numberColumn("mwh", "Energy (MWh)", 3),
      numberColumn("strikeEur", "Strike (€/MWh)", 2),
      NOTIONAL_COLUMN,
      { key: "receivedAt", label: "Elected (UTC)", type: "utc-instant" },
      { key: "letter", label: "Letter" },
    ],
    rows: trades.map(
      ({ id, date, receivedAt, electionReference, supplierName, mw, mwh, letter, ...cell }) => ({
        ...{ id, date, receivedAt, electionReference, mw, mwh },
        ...cellRow(cell),
        ...quarterDates(cell.quarter),
        supplier: supplierName,
        strikeEur: letter?.strikeEur ?? null,
        notionalEur: letter?.notionalEur ?? null,
        letter: letter?.number ?? null,
        status: letter ? LETTER_STATUS_NAMES[letter.status] : "Awaiting prices",
      }),
    ),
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
    total: {
      id: "Total",
      mwh: sum(trades.map(({ mwh }) => mwh)).toFixed(),
      notionalEur: totalNotionalEur(
        trades.map(({ letter }) => ({ notionalEur: letter?.notionalEur ?? null })),
      ),
    },
  };
}
