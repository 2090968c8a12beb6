"use client";

import type { ReactElement } from "react";
import { GridField } from "@/components/form/grid-field";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import type { IsoDate } from "@/lib/exact/dates";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { ComputePrices } from "./compute-prices";
import { offeredCells } from "./draft-values";
import { useDraft } from "./use-draft";

export function BaselineSection({ round, today }: { round?: RoundSummary; today: IsoDate }): ReactElement {
  const [values] = useDraft();
  return (
    <Section
      id="baseline"
      actions={round && <Button type="submit">Save with these prices</Button>}
      title="Baseline prices"
      lead={
        <>
          Each cell needs a <Term name="Baseline price">baseline price</Term> before the round opens.{" "}
          {round
            ? "Type or paste them, or compute them from the formulae and one day's quotes."
            : "Type or paste them now, or leave them blank and compute them once the draft has its formulae."}
        </>
      }
    >
      <GridField
        name="terms.baselinePrices"
        label="Baseline prices"
        unit="€/MWh"
        cells={offeredCells(values)}
      />
      {round && <ComputePrices round={round} name="terms.baselinePrices" today={today} />}
    </Section>
  );
}

export function TotalsSection(): ReactElement {
  const [values] = useDraft();
  return (
    <Section
      title="Total on offer (optional)"
      lead={
        <>
          Leave a cell blank unless more is offered than the suppliers&apos; eligibilities add up to. The
          excess joins the supplemental <Term name="Pool">pool</Term>.
        </>
      }
    >
      <GridField name="terms.offeredMw" label="Total on offer" unit="MW" cells={offeredCells(values)} />
    </Section>
  );
}
