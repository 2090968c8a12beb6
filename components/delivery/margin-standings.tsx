import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { SelectField, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { PlainTable } from "@/components/ui/plain-table";
import { Badge } from "@/components/ui/status";
import { Decimal, fixed, isZero } from "@/lib/exact/decimal";
import { formatCount, formatDay, formatEur } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import { COVER_KIND_NAMES } from "@/lib/ledger/suppliers/cover-ledger";
import type { MarginDesk } from "@/lib/operations/margin/get-margin";
import { numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import { marginTotals } from "@/lib/settlement/calls";
import { MARGIN_COLUMNS, MARGIN_PARTS, marginRow } from "./margin-tables";

type Standing = MarginDesk["standings"][number];

interface Props {
  roundId: string;
  standings: Standing[];
  supplierNames: MarginDesk["supplierNames"];
}

export function IssueCalls({
  roundId,
  standings,
  supplierNames,
  small,
}: Props & { small?: boolean }): ReactElement | null {
  const calls = standings.flatMap(({ call, outdated }) => (call && !outdated ? call : []));
  const [first] = calls;
  if (!first) return null;
  const table: Table = {
    title: "Calls to issue",
    columns: [
      SUPPLIER_COLUMN,
      numberColumn("amountEur", "Call (€)", 2),
      numberColumn("requiredEur", "Cover then held (€)", 2),
    ],
    rows: calls.map(({ supplierId, amountEur, requiredEur }) => ({
      supplier: supplierNames[supplierId] ?? supplierId,
      amountEur,
      requiredEur,
    })),
  };
  return (
    <CommandDialog
      command="issueMarginCalls"
      input={{ roundId, calls: calls.map(({ supplierId, amountEur }) => ({ supplierId, amountEur })) }}
      label={small ? "Call" : `Issue ${formatCount(calls.length, "call")}`}
      opener={small ? { small } : { variant: "primary" }}
      title="Issue margin calls"
      submitLabel="Send notice"
    >
      <PlainTable table={table} />
      <p>Notice goes out now, and the cover is due by {formatDay(first.dueOn)}.</p>
    </CommandDialog>
  );
}

function ReturnSurplus({
  roundId,
  name,
  standing,
}: {
  roundId: string;
  name: string;
  standing: Standing;
}): ReactElement | null {
  const { supplierId, pieces, unmetCalls } = standing;
  const { surplus, coverHeld } = standing.margin;
  const first = pieces.find(({ kind }) => kind === "cash") ?? pieces[0];
  if (!first || isZero(surplus) || unmetCalls.length > 0) return null;
  return (
    <CommandDialog
      command="returnSurplus"
      input={{ roundId, supplierId, coverHeld }}
      values={{ entryId: first.id, amountEur: fixed(Decimal.min(surplus, first.leftEur), 2) }}
      label="Return"
      opener={{ small: true }}
      title={`Return surplus to ${name}`}
      submitLabel="Record the return"
    >
      <p>
        Up to {formatEur(surplus)} may go back. The return is entered in the cover ledger, where it can be
        reversed.
      </p>
      <SelectField
        name="entryId"
        label="Taken from"
        options={pieces.map(({ id, kind, reference, leftEur }) => [
          id,
          `${COVER_KIND_NAMES[kind]} ${reference}: ${formatEur(leftEur)} left`,
        ])}
      />
      <TextField name="amountEur" label="Amount (€)" number="decimal" />
    </CommandDialog>
  );
}

function statusOf({
  outdated,
  call,
  unmetCalls,
}: Standing): [word: string, tone: "bad" | "warn" | "info" | "good" | "neutral"] {
  if (unmetCalls.some(({ status }) => status === "overdue")) return ["Call overdue", "bad"];
  if (outdated) return ["Changed since", "neutral"];
  return call ? ["To call", "warn"] : unmetCalls.length > 0 ? ["Called", "info"] : ["Covered", "good"];
}

/** The latest run's exposures, against the cover that is held now. */
export function MarginStandings({ roundId, standings, supplierNames }: Props): ReactElement {
  const nameOf = (id: string): string => supplierNames[id] ?? id;
  const table: Table = {
    title: "Exposure against cover",
    columns: [SUPPLIER_COLUMN, ...MARGIN_COLUMNS, { key: "status", label: "Status" }],
    rows: standings.map((standing) => ({
      supplier: nameOf(standing.supplierId),
      href: `/desk/rounds/${roundId}/margin/${standing.supplierId}`,
      ...marginRow(standing.margin),
      status: statusOf(standing)[0],
    })),
    total: { supplier: "Total", ...marginRow(marginTotals(standings.map(({ margin }) => margin))) },
  };
  const cells = standings.map((standing) => {
    const [word, tone] = statusOf(standing);
    return {
      status: <Badge tone={tone}>{word}</Badge>,
      actions: !standing.outdated && (
        <>
          <IssueCalls roundId={roundId} standings={[standing]} supplierNames={supplierNames} small />
          <ReturnSurplus roundId={roundId} name={nameOf(standing.supplierId)} standing={standing} />
        </>
      ),
    };
  });
  return (
    <DataTable
      table={table}
      cells={cells}
      links={{ supplier: "href" }}
      minor={MARGIN_PARTS}
      filterIn="main"
    />
  );
}
