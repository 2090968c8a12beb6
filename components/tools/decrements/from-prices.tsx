"use client";

import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Columns, Section } from "@/components/ui/page";
import { Alert, Badge } from "@/components/ui/status";
import { describeRange } from "@/lib/calculators/decrements/inverse";
import type { Problem } from "@/lib/exact/input-error";
import { Figure } from "../figure";
import { MarkBadge } from "../mark-views";
import { ProblemList } from "../problem-list";
import { RowsField } from "../rows-field";
import { EDC_TERMS, newEdc, priceColumn, REGIME_OPTIONS } from "./edc-columns";
import { inferredTable, type Inferred } from "./infer";
import type { Values } from "./values";

function Findings({ inferred }: { inferred: Inferred }): ReactElement {
  const { auction, edcs, round, regime, regimeReason, decidedByOurReading, warnings } = inferred;
  const cells = auction.edcs.map(({ name }) => {
    const found = edcs[name];
    if (!found) return {};
    const { tranchesBid, tranchesBidIfSummed, possibleNextPrices, working } = found;
    const figure = (range: typeof tranchesBid): ReactElement => (
      <Figure title={`${name}, round ${round}`} steps={working}>
        {describeRange(range)}
      </Figure>
    );
    return {
      bid: <strong className="whitespace-nowrap">{figure(tranchesBid)}</strong>,
      summed: tranchesBidIfSummed && figure(tranchesBidIfSummed),
      prices: (
        <span className="inline-flex flex-wrap gap-x-3 gap-y-1">
          {possibleNextPrices.map(({ price, working: steps }) => (
            <Figure key={price} title={`${name} at ${price}`} steps={steps}>
              {price}
            </Figure>
          ))}
        </span>
      ),
    };
  });
  return (
    <Section
      title={`What round ${round}'s bids can have been`}
      actions={<MarkBadge />}
      lead={
        <>
          Regime {regime} set these prices.{" "}
          {decidedByOurReading && <Badge tone="warn">Our reading decides</Badge>} {regimeReason}
        </>
      }
    >
      {warnings.map((warning) => (
        <Alert key={warning} tone="warn">
          {warning}
        </Alert>
      ))}
      <DataTable table={inferredTable(inferred)} cells={cells} exportable={false} filterIn="memory" />
    </Section>
  );
}

export function FromPrices({
  input,
  inferred,
  problems,
}: {
  input: Values;
  inferred: Inferred | null;
  problems: Problem[];
}): ReactElement {
  const round = Number.parseInt(input.reported.round, 10) || 1;
  const columns = [
    ...EDC_TERMS,
    priceColumn("goingPrice", `Round ${round} price`),
    priceColumn("nextPrice", `Round ${round + 1} price`),
  ];
  return (
    <>
      <Columns>
        <Section
          title="Two rounds' prices"
          lead="Each EDC's going price in the round that was bid, and in the one after. The worked example is invented."
        >
          <RowsField name="edcs" label="EDCs" noun="EDC" columns={columns} newRow={newEdc} />
        </Section>
        <Section title="What was reported">
          <FieldRow>
            <TextField name="reported.round" label="Round that was bid" number="decimal" />
            <TextField
              name="reported.excessSupplyLowerBound"
              label="Total excess supply, from"
              number="decimal"
              placeholder="0"
            />
            <TextField
              name="reported.excessSupplyUpperBound"
              label="Total excess supply, to"
              number="decimal"
            />
          </FieldRow>
          <FieldRow>
            <TextField name="registeredBidders" label="Registered bidders" number="decimal" />
            <SelectField
              name="reported.startingRegime"
              label="Regime before that round"
              options={REGIME_OPTIONS}
            />
            <TextField
              name="reported.roundOneUpperBound"
              label="Round 1's upper bound"
              number="decimal"
              hint="Needed while in Regime 1."
            />
          </FieldRow>
          <FieldRow>
            <TextField
              name="reported.nextUpperBound"
              label="Next round's upper bound, if you expect one"
              number="decimal"
              hint="Blank allows any that is no higher than this round's."
            />
          </FieldRow>
        </Section>
      </Columns>
      <ProblemList problems={problems} />
      {inferred && <Findings inferred={inferred} />}
    </>
  );
}
