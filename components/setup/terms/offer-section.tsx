"use client";

import type { ReactElement } from "react";
import { FieldRow, SelectField } from "@/components/form/fields";
import { CellGrid } from "@/components/ui/cell-grid";
import { Section } from "@/components/ui/page";
import type { IsoDate } from "@/lib/exact/dates";
import { cellKey, cellName, quarterName, quarterOf, type Quarter } from "@/lib/rules/cells";
import { withItem } from "../tick-list";
import { possibleCells } from "./draft-values";
import { quartersFrom } from "@/lib/rules/quarters";
import { useDraft } from "./use-draft";

const QUARTERS_AHEAD = 24;
const MOST_QUARTERS = 8;

export function OfferSection({ today }: { today: IsoDate }): ReactElement {
  const [values, set] = useDraft();
  const starts: Quarter[] = [
    ...new Set([values.firstQuarter, ...quartersFrom(quarterOf(today), QUARTERS_AHEAD)]),
  ].sort();
  const counts = Array.from({ length: Math.max(MOST_QUARTERS, Number(values.quarterCount)) }, (_, index) =>
    String(index + 1),
  );
  return (
    <Section
      id="offer"
      title="On offer"
      lead="Untick a product that is not offered in a quarter. It shows n/a where it has no hours."
    >
      <div className="max-w-md">
        <FieldRow>
          <SelectField
            name="firstQuarter"
            label="First delivery quarter"
            options={starts.map((quarter) => [quarter, quarterName(quarter)])}
          />
          <SelectField
            name="quarterCount"
            label="Number of quarters"
            options={counts.map((count) => [count, count])}
          />
        </FieldRow>
      </div>
      <CellGrid
        cells={possibleCells(values)}
        products={values.terms.products}
        label="Cells on offer"
        unit="On offer"
      >
        {(cell) => (
          <input
            type="checkbox"
            aria-label={`Offer ${cellName(cell)}`}
            className="accent-accent size-5 align-middle"
            checked={!values.withdrawnCells.includes(cellKey(cell))}
            onChange={(event) =>
              set("withdrawnCells", withItem(values.withdrawnCells, cellKey(cell), !event.target.checked))
            }
          />
        )}
      </CellGrid>
    </Section>
  );
}
