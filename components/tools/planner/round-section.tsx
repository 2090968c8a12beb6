import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { GridField } from "@/components/form/grid-field";
import { Section } from "@/components/ui/page";
import type { Cell } from "@/lib/rules/cells";
import { OutsideFigures, SpanFields } from "../span-fields";

const GRIDS: [string, string][] = [
  ["targetPercent", "Target (%)"],
  ["eligibilityMw", "Eligibility (MW)"],
  ["takenPercent", "Already taken (%)"],
  ["baselinePrices", "Baseline price (€/MWh)"],
];

/** For a plan that belongs to no round of this desk. */
export function RoundSection(): ReactElement {
  return (
    <Section
      title="The round"
      lead="Every business day of the window trades, without the bank holidays of Ireland and Northern Ireland. Limits and hours are those of 2011/12."
    >
      <FieldRow>
        <TextField name="windowFirst" label="Window’s first day" type="date" />
        <TextField name="windowLast" label="Window’s last day" type="date" />
        <SpanFields />
      </FieldRow>
    </Section>
  );
}

export function OutsidePlanFigures({ cells }: { cells: Cell[] }): ReactElement {
  return <OutsideFigures cells={cells} grids={GRIDS} />;
}

export function PricesSection({ cells }: { cells: Cell[] }): ReactElement {
  return (
    <Section
      title="Baseline prices"
      lead="Cover is worked out from these. A cell with no price is not on offer."
    >
      <GridField name="baselinePrices" label="Baseline prices" unit="€/MWh" cells={cells} cellLabel="price" />
    </Section>
  );
}
