import { memo, type ReactElement } from "react";
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { FieldRow, TextField } from "@/components/form/fields";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { DataTable } from "@/components/ui/data-table";
import { Empty, Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import type { Basis } from "@/lib/calculators/gilts/basis";
import { tickWarnings } from "@/lib/calculators/gilts/contract";
import { InputNotes } from "../mark-views";
import type { Delivery } from "./calculate";
import { basisTable } from "./market-tables";
import { figureCells, Result, ViewLink, Warnings } from "./parts";
import type { Values } from "./values";

const MAX_BARS = 12;

function RepoChart({ basis, repoRate }: { basis: Basis[]; repoRate: string }): ReactElement {
  const bars = basis
    .map(({ name, impliedRepo, cheapest }) => ({
      name,
      rate: Number(impliedRepo),
      fill: SERIES_COLOURS[cheapest ? 2 : 4],
    }))
    .sort((a, b) => b.rate - a.rate)
    .slice(0, MAX_BARS);
  const line = repoRate
    ? " The dashed line is your repo rate: a gilt beyond it earns more than it costs to finance."
    : "";
  return (
    <Chart height={40 + 28 * bars.length} caption={`Implied repo rate, best first.${line}`}>
      <BarChart data={bars} layout="vertical" margin={{ top: 4, right: 20, bottom: 0, left: 0 }}>
        <CartesianGrid {...GRID} horizontal={false} vertical />
        <XAxis {...AXIS} type="number" unit="%" />
        <YAxis {...AXIS} type="category" dataKey="name" width={130} />
        <Tooltip cursor={false} />
        <Bar dataKey="rate" name="Implied repo" unit="%" barSize={18} isAnimationActive={false} />
        <ReferenceLine x={0} stroke={AXIS.stroke} />
        {repoRate && (
          <ReferenceLine
            x={Number(repoRate)}
            stroke={SERIES_COLOURS[1]}
            strokeDasharray="4 3"
            ifOverflow="extendDomain"
          />
        )}
      </BarChart>
    </Chart>
  );
}

const BasisResult = memo(function BasisResult({
  basis,
  repoRate,
}: {
  basis: Basis[];
  repoRate: string;
}): ReactElement {
  const table = basisTable(basis);
  const cells = basis.map(({ name, working, cheapest, better }, row) => ({
    name: <span className="sm:whitespace-nowrap">{name}</span>,
    remark: cheapest ? <Badge tone="good">Cheapest</Badge> : null,
    ...figureCells(table, row, ["impliedRepo", "grossBasis", "netBasis"], `Basis of ${name}`, working),
    ...figureCells(
      table,
      row,
      ["betterDay", "betterRepo", "betterNet"],
      `Better day for ${name}`,
      better.working,
    ),
  }));
  return (
    <>
      <DataTable table={table} cells={cells} exportable={false} filterIn="memory" minor={["cleanPrice"]} />
      <RepoChart basis={basis} repoRate={repoRate} />
    </>
  );
});

export function BasisSection({
  values,
  calendar,
  basis,
}: Pick<Delivery, "calendar" | "basis"> & { values: Values }): ReactElement {
  return (
    <Section
      title="Cheapest to deliver"
      lead="Market practice, beyond the contract. Gross basis is the clean price less the futures price × the Price Factor, and net basis allows for coupons and finance. Implied repo is the yearly return from buying a gilt and delivering it. The highest marks the cheapest. The better day is the gilt's first or last, whichever has the lower net basis."
    >
      <FieldRow>
        <TextField name="futuresPrice" label="Futures price" number="decimal" hint="Per £100 nominal" />
        <TextField
          name="purchaseDay"
          label="Purchase settles on"
          placeholder={calendar.result?.listPublishedBy}
          hint="Blank is the day the list is due"
        />
        <TextField
          name="deliveryDay"
          label="Held until"
          placeholder={calendar.result?.lastSettlementDay}
          hint="Blank is the month's last business day"
        />
        <TextField
          name="repoRate"
          label="Repo rate (%)"
          number="decimal"
          hint="Your cost of finance, for the net basis"
        />
      </FieldRow>
      <InputNotes of={["futuresPrice", "days"]} />
      <Result of={basis}>
        {(result) =>
          result.length === 0 ? (
            <Empty>
              Give a clean price to at least one deliverable gilt, under <ViewLink to="gilts" />.
            </Empty>
          ) : (
            <>
              <Warnings of={tickWarnings("The futures price", values.futuresPrice.trim())} />
              <BasisResult basis={result} repoRate={values.repoRate.trim()} />
            </>
          )
        }
      </Result>
    </Section>
  );
}
