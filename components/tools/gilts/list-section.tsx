import { memo, type ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { FieldRow, TextField } from "@/components/form/fields";
import { Button } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Actions, Section } from "@/components/ui/page";
import { Alert, Badge } from "@/components/ui/status";
import type { DeliverableList } from "@/lib/calculators/gilts/deliverables";
import { formatCount, formatDate } from "@/lib/exact/format";
import { withoutBlankRows } from "../blank-rows";
import type { Delivery } from "./calculate";
import { MaturityChart } from "./maturity-chart";
import { Figure } from "../figure";
import { Result } from "./parts";
import { inListOrder, listTable } from "./tables";
import type { Values } from "./values";

function FirstCouponQuestions({ list }: { list: DeliverableList }): ReactElement | null {
  const { getValues, setValue } = useFormContext<Values>();
  const open = inListOrder(list).filter(
    ({ deliverable, firstCouponChoices }) => deliverable && firstCouponChoices.length > 0,
  );
  if (open.length === 0) return null;

  function answer(position: number, firstCouponDate: string): void {
    const { gilts } = withoutBlankRows(getValues()).input;
    setValue(
      "gilts",
      gilts.map((gilt, index) => (index === position ? { ...gilt, firstCouponDate } : gilt)),
    );
  }

  return (
    <Alert tone="warn" title="When is the first coupon?">
      <div className="flex flex-col gap-2">
        <p>
          A recent gilt may still be in its first coupon period, which its prospectus gives. Until you say,
          the earlier date is assumed.
        </p>
        {open.map(({ name, position, firstCouponChoices }) => (
          <Actions key={name}>
            <span className="font-medium">{name}</span>
            {firstCouponChoices.map((date) => (
              <Button
                key={date}
                small
                aria-label={`${name}: ${formatDate(date)}`}
                onClick={() => answer(position, date)}
              >
                {formatDate(date)}
              </Button>
            ))}
          </Actions>
        ))}
      </div>
    </Alert>
  );
}

const List = memo(function List({ list }: { list: DeliverableList }): ReactElement {
  const entries = inListOrder(list);
  const cells = entries.map(({ name, deliverable, factor }) => ({
    name: <span className="sm:whitespace-nowrap">{name}</span>,
    status: <Badge tone={deliverable ? "good" : "neutral"}>{deliverable ? "In" : "Out"}</Badge>,
    priceFactor: !factor ? (
      deliverable ? (
        "By Notice"
      ) : null
    ) : (
      <Figure title={`Price Factor of ${name}`} steps={factor.working}>
        {factor.priceFactor}
      </Figure>
    ),
    accrued: factor && (
      <Figure
        title={`Accrued interest of ${name}`}
        steps={factor.working.filter(({ clause }) => clause.startsWith("4.02(c)"))}
      >
        {factor.accruedInterest}
      </Figure>
    ),
  }));
  return (
    <>
      <p className="font-medium">
        {entries.filter(({ deliverable }) => deliverable).length} of {formatCount(entries.length, "gilt")} can
        be delivered. The maturity range is {formatDate(list.earliestMaturity)} to{" "}
        {formatDate(list.latestMaturity)}.
      </p>
      <FirstCouponQuestions list={list} />
      <DataTable
        table={listTable(list)}
        cells={cells}
        exportable={false}
        pageSize={15}
        filterIn="memory"
        empty="Add a gilt above."
      />
      <MaturityChart list={list} />
    </>
  );
});

function inYears(months: string): string {
  if (!/^\d{1,4}$/.test(months)) return "";
  const [years, rest] = [Math.floor(Number(months) / 12), Number(months) % 12];
  return `${formatCount(years, "year")}${rest > 0 ? ` ${formatCount(rest, "month")}` : ""}`;
}

export function ListSection({ values, list }: Pick<Delivery, "list"> & { values: Values }): ReactElement {
  return (
    <Section
      title="List of Deliverable Gilts"
      lead="A Price Factor turns the futures price into the price of one gilt (term 4). It is worked out, with accrued interest, on the 1st of the month. After its ex-dividend date a gilt is sold without its next coupon. The exchange's own list binds (term 3.05), and later terms come from public sources, so check them."
    >
      <FieldRow>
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
        <TextField
          name="lowestCoupon"
          label="Lowest coupon (%)"
          number="decimal"
          placeholder="No limit"
          hint="1 in the later Long Gilt terms"
        />
        <TextField
          name="highestCoupon"
          label="Highest coupon (%)"
          number="decimal"
          placeholder="No limit"
          hint="7 in those terms"
        />
      </FieldRow>
      <Result of={list}>{(result) => <List list={result} />}</Result>
    </Section>
  );
}
