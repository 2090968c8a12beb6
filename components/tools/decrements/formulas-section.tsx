"use client";

import { useState, type ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { FieldRow, TextField } from "@/components/form/fields";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import type { RoundResult } from "@/lib/calculators/decrements/calc";
import { decrementPercent } from "@/lib/calculators/decrements/decrement";
import type { Auction, PricedRound } from "@/lib/calculators/decrements/input";
import {
  describeStep,
  describeTargets,
  REGIMES,
  tableFor,
  type DecrementTable,
} from "@/lib/calculators/decrements/tables";
import { formatPercent } from "@/lib/exact/format";
import type { Problem } from "@/lib/exact/input-error";
import { PERCENT } from "@/lib/files/parse/number";
import type { RowsColumn } from "../row-cell";
import { RowsField } from "../rows-field";
import { FORMULAS_2019, type Values } from "./values";

const COLUMNS: RowsColumn[] = [
  { key: "regime", label: "Regime", type: "number" },
  { key: "minTrancheTarget", label: "For targets from", type: "number" },
  { key: "ratioUpTo", label: "Ratio up to and including", type: "number", placeholder: "No limit" },
  { key: "decrement", label: "Decrement (%)", type: "number", unit: PERCENT },
];

function StepsCard({
  auction,
  table,
  round,
}: {
  auction: Auction | PricedRound;
  table: DecrementTable;
  round?: RoundResult;
}): ReactElement {
  const users = auction.edcs.filter(
    ({ trancheTarget }) => round && tableFor(auction.tables, round.regime, trancheTarget) === table,
  );
  return (
    <table className="data-table text-xs">
      <caption className="pb-1 text-left font-semibold">
        Regime {table.regime}, {describeTargets(auction.tables, table)}
      </caption>
      <thead>
        <tr>
          <th scope="col" className="py-1">
            Oversupply ratio
          </th>
          <th scope="col" className="py-1 text-right">
            Decrement
          </th>
        </tr>
      </thead>
      <tbody>
        {table.steps.map(({ decrement }, index) => (
          <tr key={index}>
            <td className="py-1">
              {describeStep(table, index)}{" "}
              {users
                .filter(({ name }) => round?.edcs[name]?.step === index + 1)
                .map(({ name }) => (
                  <Badge key={name} tone="info">
                    {name}
                  </Badge>
                ))}
            </td>
            <td className="num py-1">{formatPercent(decrementPercent(decrement))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface FormulasSectionProps {
  input: Values;
  problems: Problem[];
  auction?: Auction | PricedRound;
  /** The round whose steps are marked. */
  round?: RoundResult;
}

export function FormulasSection({ input, problems, auction, round }: FormulasSectionProps): ReactElement {
  const { reset, getValues } = useFormContext<Values>();
  const [editing, setEditing] = useState(false);
  const is2019 = JSON.stringify({ steps: input.steps, terms: input.terms }) === JSON.stringify(FORMULAS_2019);
  const isAtFault = problems.some(({ field }) => /^(steps|terms|tables)/.test(field));
  const source = is2019
    ? "As published on 23 January 2019, section IX.G.2."
    : "Your own, in place of those of 2019.";
  return (
    <Section
      title="Decrement tables"
      lead={`${source} An EDC's tranche target picks its table.${round ? ` Each EDC is marked at its step in round ${round.round}.` : ""}`}
      actions={
        <>
          {!is2019 && (
            <Button small onClick={() => reset({ ...getValues(), ...FORMULAS_2019 })}>
              Restore 2019
            </Button>
          )}
          <Button
            small
            aria-expanded={editing || isAtFault}
            disabled={isAtFault}
            onClick={() => setEditing(!editing)}
          >
            {editing || isAtFault ? "Hide the editor" : "Replace for another year"}
          </Button>
        </>
      }
    >
      {(editing || isAtFault) && (
        <div className="flex max-w-4xl flex-col gap-3" onFocus={() => setEditing(true)}>
          <FieldRow>
            <TextField
              name="terms.firstChangeRound"
              label="First round for a change"
              number="decimal"
              hint="Earlier bids stay in Regime 1."
            />
            <TextField
              name="terms.regime2DropTranches"
              label="Fall for Regime 2"
              number="decimal"
              hint="Tranches below round 1's upper bound."
            />
            <TextField
              name="terms.regime3BoundTranches"
              label="Bound for Regime 3"
              number="decimal"
              hint="This many tranches or fewer."
            />
            <TextField
              name="terms.boundFloorTranches"
              label="Least bound in the ratio"
              number="decimal"
              hint="A smaller bound counts as this."
            />
          </FieldRow>
          <RowsField name="steps" label="Steps of the tables" noun="step" columns={COLUMNS} pageSize={16} />
        </div>
      )}
      {auction &&
        REGIMES.map((regime) => (
          <div key={regime} className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2 lg:grid-cols-4">
            {auction.tables
              .filter((table) => table.regime === regime)
              .map((table) => (
                <StepsCard key={table.minTrancheTarget} auction={auction} table={table} round={round} />
              ))}
          </div>
        ))}
    </Section>
  );
}
