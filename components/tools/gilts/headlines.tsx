import type { ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { TextField } from "@/components/form/fields";
import { Stat, Stats } from "@/components/ui/facts";
import { Badge } from "@/components/ui/status";
import { CONTRACTS } from "@/lib/calculators/gilts/contract";
import { dec } from "@/lib/exact/decimal";
import { formatDay, formatMoney } from "@/lib/exact/format";
import { Figure } from "../figure";
import type { Delivery } from "./calculate";
import { CONTRACT_TERMS, contractOf, type Values } from "./values";

/** The cheapest gilt is seldom this many points from the future, unless their prices are of different days. */
const WIDE_BASIS = 3;
const NONE = <span className="text-muted font-normal">None yet</span>;

function ContractChoice({ values }: { values: Values }): ReactElement {
  const { setValue } = useFormContext<Values>();
  const current = contractOf(values);

  function choose(name: string): void {
    const contract = CONTRACTS.find((candidate) => candidate.name === name);
    if (contract) for (const term of CONTRACT_TERMS) setValue(term, String(contract[term] ?? ""));
  }

  return (
    <div className="grid grid-cols-[3fr_2fr] gap-3">
      <label className="flex min-w-0 flex-col gap-1">
        <span className="font-medium">Contract terms</span>
        <select className="input" value={current?.name ?? ""} onChange={({ target }) => choose(target.value)}>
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
    </div>
  );
}

/** The contract, and the answers that the views below work out. */
export function Headlines({ values, delivery }: { values: Values; delivery: Delivery }): ReactElement {
  const cheapest = delivery.basis.result?.find((row) => row.cheapest);
  const invoice = delivery.invoice.result;
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[1fr_2fr]">
      <ContractChoice values={values} />
      <Stats>
        <Stat
          label="Cheapest to deliver"
          note={
            cheapest && (
              <>
                Implied repo {cheapest.impliedRepo}%{" "}
                {dec(cheapest.grossBasis).abs().gt(WIDE_BASIS) && (
                  <Badge tone="warn">Check the futures price</Badge>
                )}
              </>
            )
          }
        >
          {cheapest ? (
            <Figure title={`Basis of ${cheapest.name}`} steps={cheapest.working}>
              {cheapest.name}
            </Figure>
          ) : (
            NONE
          )}
        </Stat>
        <Stat
          label="Its better delivery day"
          note={cheapest?.better.netBasis && `Net basis ${cheapest.better.netBasis}`}
        >
          {cheapest ? (
            <Figure title={`Better day for ${cheapest.name}`} steps={cheapest.better.working}>
              {formatDay(cheapest.better.deliveryDay)}
            </Figure>
          ) : (
            NONE
          )}
        </Stat>
        <Stat
          label="Invoicing amount"
          note={invoice && `${values.lots} lots, ${formatDay(invoice.settlementDay)}`}
        >
          {invoice ? (
            <Figure title="Invoicing amount" steps={invoice.working}>
              {formatMoney("£", invoice.total)}
            </Figure>
          ) : (
            NONE
          )}
        </Stat>
      </Stats>
    </div>
  );
}
