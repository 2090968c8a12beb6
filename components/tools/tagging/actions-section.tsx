"use client";

import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { Empty, Section } from "@/components/ui/page";
import { FLAGS, PERIOD_PRICES, type PeriodPrice } from "@/lib/calculators/imbalance/input";
import { formatMoney, formatNumber } from "@/lib/exact/format";
import { MEGAWATT_HOURS, POUNDS_PER_MWH } from "@/lib/files/readers/stack-row";
import type { RowsColumn } from "../row-cell";
import { RowsField } from "../rows-field";
import { changeText } from "./imbalance-results";
import { MAX_EDITABLE_ACTIONS } from "./periods";
import { FLAG_NAMES } from "./price-rows";
import type { Tagging } from "./use-tagging";

const SHARED: RowsColumn[] = [
  { key: "id", label: "BM Unit", aliases: ["unit", "action", "name"] },
  { key: "volume", label: "Volume (MWh)", type: "number", unit: MEGAWATT_HOURS },
  {
    key: "price",
    label: "Price (£/MWh)",
    type: "number",
    unit: POUNDS_PER_MWH,
    aliases: ["original price"],
    placeholder: "Unpriced",
  },
  { key: "bidOfferPairId", label: "Pair (optional)", type: "number" },
];

export const ACTION_COLUMNS: Record<Tagging["rules"], RowsColumn[]> = {
  annex: SHARED,
  today: [
    ...SHARED,
    ...FLAGS.map((key): RowsColumn => ({
      key,
      label: `${FLAG_NAMES[key]} flag`,
      options: [
        ["", "No"],
        ["Yes", "Yes"],
      ],
    })),
    {
      key: "transmissionLossMultiplier",
      label: "Loss multiplier",
      type: "number",
      placeholder: "1",
      aliases: ["TLM"],
    },
  ],
};

const PRICES: Record<PeriodPrice, [label: string, hint: string]> = {
  marketPrice: ["Market price", "Needed if no priced volume is left"],
  reserveScarcityPrice: ["Reserve scarcity price", "The least price of a STOR offer"],
  buyPriceAdjustment: ["Buy adjuster", "Added when the system is short"],
  sellPriceAdjustment: ["Sell adjuster", "Added when it is long"],
};

const FLAGS_LEAD =
  " SO marks an action taken to manage the network and CADL a very short one: either may lose its price. STOR is contracted reserve.";

export function ActionsSection({ tagging, title }: { tagging: Tagging; title: string }): ReactElement {
  const { rules, selected, editable, result } = tagging;
  return (
    <Section
      title={title}
      lead={`Offers are positive and bids negative. Type, or paste from a spreadsheet. Rows with the same unit, pair and side are summed for the de minimis test.${rules === "today" ? FLAGS_LEAD : ""}`}
      actions={
        result?.rules === "today" && (
          <p role="status">
            <strong>{formatMoney("£", result.pricing.systemPrice)}/MWh.</strong> {changeText(result)}
          </p>
        )
      }
    >
      {rules === "today" && (
        <FieldRow>
          {PERIOD_PRICES.map((name) => (
            <TextField
              key={name}
              name={name}
              label={`${PRICES[name][0]} (£/MWh)`}
              number="decimal"
              hint={PRICES[name][1]}
            />
          ))}
        </FieldRow>
      )}
      {editable ? (
        <RowsField
          key={selected}
          name="actions"
          label="Actions to tag"
          noun="action"
          columns={ACTION_COLUMNS[rules]}
          pageSize={12}
        />
      ) : (
        <Empty>
          A period of more than {formatNumber(MAX_EDITABLE_ACTIONS)} actions cannot be edited here. Change the
          file and open it again.
        </Empty>
      )}
    </Section>
  );
}
