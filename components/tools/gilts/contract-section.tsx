import type { ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { FieldRow, TextField } from "@/components/form/fields";
import { Stat, Stats } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { CONTRACTS } from "@/lib/calculators/gilts/contract";
import { formatCount } from "@/lib/exact/format";
import type { Delivery } from "./calculate";
import { Figure, Result } from "./parts";
import type { Values } from "./values";

const TERMS = ["notionalCoupon", "shortestMonths", "longestMonths"] as const;

function inYears(months: string): string {
  if (!/^\d{1,4}$/.test(months)) return "";
  const [years, rest] = [Math.floor(Number(months) / 12), Number(months) % 12];
  return `${formatCount(years, "year")}${rest > 0 ? ` ${formatCount(rest, "month")}` : ""}`;
}

export function ContractSection({
  values,
  calendar,
}: {
  values: Values;
  calendar: Delivery["calendar"];
}): ReactElement {
  const { setValue } = useFormContext<Values>();
  const current = CONTRACTS.find((contract) =>
    TERMS.every((term) => String(contract[term]) === values[term]),
  );

  function choose(name: string): void {
    const contract = CONTRACTS.find((candidate) => candidate.name === name);
    if (contract) for (const term of TERMS) setValue(term, String(contract[term]));
  }

  return (
    <Section
      id="contract"
      title="Contract"
      lead="A lot is £100,000 nominal of a gilt. Later terms come from public sources, so check them with the exchange."
    >
      <FieldRow>
        <label className="flex min-w-0 flex-col gap-1 max-sm:col-span-full">
          <span className="font-medium">Contract terms</span>
          <select
            className="input"
            value={current?.name ?? ""}
            onChange={({ target }) => choose(target.value)}
          >
            {!current && <option value="">Your own terms</option>}
            {CONTRACTS.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <TextField
          name="deliveryMonth"
          label="Delivery month"
          placeholder="YYYY-MM"
          hint="Month 03, 06, 09 or 12"
        />
        <TextField
          name="notionalCoupon"
          label="Notional coupon (%)"
          number="decimal"
          hint="The yield at which gilts are compared"
        />
        <TextField
          name="shortestMonths"
          label="Shortest maturity (months)"
          number="decimal"
          hint={inYears(values.shortestMonths)}
        />
        <TextField
          name="longestMonths"
          label="Longest maturity (months)"
          number="decimal"
          hint={inYears(values.longestMonths)}
        />
      </FieldRow>
      <Result of={calendar}>
        {({ working }) => (
          <Stats>
            {working.map(({ label, value }) => (
              <Stat key={label} label={label}>
                <Figure title={label} steps={working}>
                  {value}
                </Figure>
              </Stat>
            ))}
          </Stats>
        )}
      </Result>
    </Section>
  );
}
