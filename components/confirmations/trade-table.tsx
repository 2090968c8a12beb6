import type { ReactElement } from "react";
import { DataTable, type DataTableProps } from "@/components/ui/data-table";
import { Badge, type Tone } from "@/components/ui/status";
import type { Column, Row } from "@/lib/files/table";
import {
  LETTER_STATUS_NAMES,
  TRADE_COLUMNS,
  tradeRow,
  tradeTotals,
  type LetterStatus,
  type TradeView,
} from "@/lib/reports/trade-tables";
import { cellName } from "@/lib/rules/cells";

const TONES: Record<LetterStatus, Tone> = {
  issued: "info",
  "correction-asked": "warn",
  accepted: "good",
  superseded: "neutral",
  cancelled: "neutral",
};

export function LetterBadge({ status }: { status: LetterStatus }): ReactElement {
  return <Badge tone={TONES[status]}>{LETTER_STATUS_NAMES[status]}</Badge>;
}

const COLUMNS: Column[] = [
  { key: "date", label: "Trade date", type: "date" },
  { key: "supplier", label: "Supplier" },
  { key: "cell", label: "Product and quarter" },
  { key: "percent", label: "Percent", type: "number", places: 2 },
  ...TRADE_COLUMNS,
  { key: "letter", label: "Letter" },
  { key: "status", label: "Status" },
];

interface TradeTableProps extends Pick<DataTableProps, "filterIn" | "actions" | "selectable" | "pageSize"> {
  title: string;
  trades: TradeView[];
  without: string[];
  empty: string;
}

function toRow(trade: TradeView): Row {
  const { letter } = trade;
  return {
    ...tradeRow(trade),
    cell: cellName(trade),
    electionHref: trade.electionReference && `/elections/${trade.electionReference}`,
    letterHref: letter && `/letters/${letter.number}`,
  };
}

/** Quantities lead to their election and strikes to their letter, where each is worked through. */
export function TradeTable({ title, trades, without, ...look }: TradeTableProps): ReactElement {
  const rows = trades.map(toRow);
  const columns = COLUMNS.filter(({ key }) => !without.includes(key));
  const total = { [columns[0]?.key ?? ""]: "Total", ...tradeTotals(trades) };
  return (
    <DataTable
      table={{ title, columns, rows, total }}
      {...look}
      minor={["percent", "mwh"]}
      links={{
        percent: "electionHref",
        mw: "electionHref",
        mwh: "electionHref",
        strikeEur: "letterHref",
        letter: "letterHref",
      }}
      cells={
        without.includes("status")
          ? undefined
          : trades.map(({ letter }) => ({ status: letter && <LetterBadge status={letter.status} /> }))
      }
    />
  );
}
