import type { ReactElement } from "react";
import { CellNote } from "@/components/ui/cell-grid";
import { DataTable } from "@/components/ui/data-table";
import { Badge } from "@/components/ui/status";
import { dec, isZero, sum } from "@/lib/exact/decimal";
import { formatNumber, formatPercent } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { Standing } from "@/lib/ledger/positions/standing";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import type { CellStanding } from "@/lib/reports/take-up-table";
import { cellKey, cellName, valueAt, type Cell } from "@/lib/rules/cells";

interface StandingsProps {
  round: RoundSummary;
  standings: Standing[];
}

const COVER_COLUMNS = {
  coverLodgedEur: "Cover lodged (€)",
  coverUsedEur: "Used (€)",
  coverLeftEur: "Left (€)",
};
const COVER_KEYS = Object.keys(COVER_COLUMNS) as (keyof typeof COVER_COLUMNS)[];

function addressOf(round: RoundSummary, { supplierId }: Standing): string {
  return `/desk/rounds/${round.id}/suppliers/${supplierId}`;
}

function Readiness({ holdUps }: { holdUps: string[] }): ReactElement {
  if (holdUps.length === 0) return <Badge tone="good">Ready</Badge>;
  return (
    <>
      <Badge tone="warn">Held up</Badge>{" "}
      <span className="text-muted whitespace-normal">{holdUps.join(". ")}.</span>
    </>
  );
}

export function CoverTable({ round, standings }: StandingsProps): ReactElement {
  const table: Table = {
    title: "Papers and cover",
    columns: [
      { key: "name", label: "Supplier" },
      { key: "windows", label: "May elect in" },
      { key: "status", label: "Status" },
      { key: "firstTradingDay", label: "Papers allow trading from", type: "date" },
      ...COVER_KEYS.map((key) => ({ key, label: COVER_COLUMNS[key], type: "number" as const, places: 2 })),
    ],
    rows: standings.map((standing) => ({
      href: addressOf(round, standing),
      name: standing.name,
      windows: standing.papers.newEntrant ? "Supplemental (new entrant)" : "Both windows",
      status: standing.holdUps.join(". ") || "Ready",
      firstTradingDay: standing.firstTradingDay,
      ...Object.fromEntries(COVER_KEYS.map((key) => [key, standing[key]])),
    })),
    total: {
      name: "Total",
      ...Object.fromEntries(
        COVER_KEYS.map((key) => [key, sum(standings.map((standing) => standing[key])).toFixed(2)]),
      ),
    },
  };
  return (
    <DataTable
      table={table}
      links={{ name: "href", coverUsedEur: "href", coverLeftEur: "href" }}
      cells={standings.map(({ holdUps }) => ({ status: <Readiness holdUps={holdUps} /> }))}
      empty="The round has no supplier yet."
    />
  );
}

function EligibilityFigure({ figures }: { figures?: CellStanding }): ReactElement {
  if (!figures || isZero(figures.eligibilityMw)) return <span className="text-muted">–</span>;
  return (
    <>
      {formatNumber(figures.eligibilityMw, 3)}
      {dec(figures.takenPercent).gt(0) && <CellNote>{formatPercent(figures.takenPercent)} taken</CellNote>}
      {dec(figures.supplementalMw).gt(0) && (
        <CellNote>+{formatNumber(figures.supplementalMw, 3)} supp.</CellNote>
      )}
    </>
  );
}

export function EligibilityTable({ round, standings }: StandingsProps): ReactElement {
  function byCell<Value>(valueOf: (cell: Cell) => Value): Record<string, Value> {
    return Object.fromEntries(round.cells.map((cell) => [cellKey(cell), valueOf(cell)]));
  }
  const mwOf = ({ cells }: Standing, cell: Cell): string => valueAt(cells, cell)?.eligibilityMw ?? "0";
  const incumbents = standings.filter(({ papers }) => !papers.newEntrant);
  const table: Table = {
    title: "Eligibility (MW)",
    columns: [
      { key: "name", label: "Supplier" },
      ...round.cells.map((cell) => ({
        key: cellKey(cell),
        label: cellName(cell),
        type: "number" as const,
        places: 3,
      })),
    ],
    rows: standings.map((standing) => ({
      href: `${addressOf(round, standing)}#eligibility`,
      name: standing.papers.newEntrant ? `${standing.name} (new entrant)` : standing.name,
      ...byCell((cell) => mwOf(standing, cell)),
    })),
    total: {
      name: "Initial window",
      ...byCell((cell) => sum(incumbents.map((standing) => mwOf(standing, cell))).toFixed()),
    },
  };
  return (
    <DataTable
      table={table}
      links={{ name: "href" }}
      cells={standings.map(({ cells }) =>
        byCell((cell) => <EligibilityFigure figures={valueAt(cells, cell)} />),
      )}
      empty="Add suppliers above, or upload the regulators' matrices below."
    />
  );
}
