import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Stat, Stats } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { InputNotes } from "../mark-views";
import type { DeliveryDefault } from "@/lib/calculators/gilts/default";
import { formatMoney } from "@/lib/exact/format";
import { Figure } from "../figure";
import type { Delivery } from "./calculate";
import { Result, StepStats, Warnings } from "./parts";
import type { Values } from "./values";

function Consequences({ result, defaulter }: { result: DeliveryDefault; defaulter: string }): ReactElement {
  const { priceDifference: money, warnings, working } = result;
  const sums: [label: string, pounds: string][] = money
    ? [
        [`The ${defaulter} pays`, money.defaulterPays],
        ["Kept to the Board's order", money.retainedForBoard],
      ]
    : [];
  return (
    <>
      <Warnings of={warnings} />
      <StepStats steps={working} />
      {money && (
        <Stats>
          {sums.map(([label, pounds]) => (
            <Stat key={label} label={label}>
              <Figure title={label} steps={money.working}>
                {formatMoney("£", pounds)}
              </Figure>
            </Stat>
          ))}
        </Stats>
      )}
    </>
  );
}

export function DefaultSection({
  values,
  outcome,
}: {
  values: Values;
  outcome: Delivery["default"];
}): ReactElement {
  const { party } = values.default;
  return (
    <Section
      title="If a party defaults"
      lead="The clearing house may buy the gilts elsewhere, or sell them. The defaulter bears a loss against the invoicing amount, and never keeps a gain (terms 16.05 and 16.06)."
    >
      <FieldRow>
        <SelectField
          name="default.party"
          label="In default"
          options={[
            ["", "Nobody"],
            ["seller", "The Seller"],
            ["buyer", "The Buyer"],
          ]}
        />
        {party && (
          <>
            <TextField
              name="default.lots"
              label="Lots in default"
              number="decimal"
              placeholder={values.lots}
              hint="Blank is all"
            />
            <TextField
              name="default.cleanPrice"
              label="Clean price obtained"
              number="decimal"
              hint={`At which the clearing house ${party === "seller" ? "bought" : "sold"}`}
            />
            <TextField
              name="default.dealSettlesOn"
              label="That deal settles on"
              placeholder="YYYY-MM-DD"
              hint="Blank is the Settlement Day"
            />
            <TextField
              name="default.costs"
              label="Costs in all (£)"
              number="decimal"
              hint="Funding, and any other sum due"
            />
          </>
        )}
      </FieldRow>
      <InputNotes of={["default"]} />
      {party && (
        <Result of={outcome}>
          {(result) => <Consequences result={result} defaulter={party === "seller" ? "Seller" : "Buyer"} />}
        </Result>
      )}
    </Section>
  );
}
