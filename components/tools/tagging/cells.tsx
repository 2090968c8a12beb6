import type { ReactElement, ReactNode } from "react";
import { Badge } from "@/components/ui/status";
import type { WorkingStep } from "@/lib/calculators/working";
import { isZero } from "@/lib/exact/decimal";
import { formatNumber } from "@/lib/exact/format";
import type { Row } from "@/lib/files/table";
import { Figure } from "../figure";
import { SHOWN_PLACES } from "./tables";
import type { PeriodView } from "./view";

export type Cells = Record<string, ReactNode>;

export function CheckBadge({ check }: { check: string }): ReactElement {
  return (
    <Badge tone={check === "Matches" ? "good" : check === "Not given" ? "neutral" : "bad"}>{check}</Badge>
  );
}

/** An action's volumes, each of which opens the action's working unless it is nothing. */
export function volumeCells(row: Row, keys: readonly string[], steps: () => WorkingStep[]): Cells {
  const cell = (volume: string): ReactElement =>
    isZero(volume) ? (
      <span className="text-muted">0</span>
    ) : (
      <Figure title={`How ${row.unit} is split`} steps={steps}>
        {formatNumber(volume, SHOWN_PLACES)}
      </Figure>
    );
  return Object.fromEntries(keys.map((key) => [key, cell(row[key] ?? "0")]));
}

export function ElexonFigure({ row, name }: { row: Row; name: string }): ReactElement {
  return (
    <strong className="text-bad block">≠ {formatNumber(row[`${name}Elexon`] ?? 0, SHOWN_PLACES)}</strong>
  );
}

export function actionsLead({ rows, actionCount }: PeriodView): string {
  const partly =
    rows.length < actionCount
      ? ` The first ${formatNumber(rows.length)} of ${formatNumber(actionCount)} are shown: "All actions" exports every one.`
      : "";
  return `Choose a figure for its working. Exports carry six decimal places.${partly}`;
}
