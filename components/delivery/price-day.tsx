import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { FieldRow, SelectField, TextArea, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Columns, Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { formatCount, formatDay, formatTime } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { getPoolPriceDay } from "@/lib/operations/pool-prices/get-pool-prices";
import { numberColumn } from "@/lib/reports/columns";
import { priceText } from "@/lib/reports/statement-tables";
import { daySpan, describeSpan, MINUTE_MS, utcStamp, type PricePeriod } from "@/lib/settlement/periods";

type PriceDayView = Awaited<ReturnType<typeof getPoolPriceDay>>;

const MAX_CHANGES_SHOWN = 3;

function describeChange(periods: PricePeriod[], before: PricePeriod[]): string {
  const was = new Map(before.map(({ start, price }) => [start, price]));
  const added = periods.filter(({ start }) => !was.has(start)).length;
  const corrected = periods.flatMap(({ start, price }) => {
    const old = was.get(start) ?? price;
    return old === price ? [] : `${formatTime(start)} from ${priceText(old)} to ${priceText(price)}`;
  });
  const corrections = corrected.length > MAX_CHANGES_SHOWN ? [`${corrected.length} corrected`] : corrected;
  return (
    [...(added > 0 ? [`${formatCount(added, "period")} added`] : []), ...corrections].join("; ") ||
    "No prices"
  );
}

function EnterPrice({ day: { date, periods, gaps } }: { day: PriceDayView }): ReactElement {
  const minutes = Math.min(
    60,
    ...periods.map((period) => period.minutes),
    ...(periods.length === 0 ? [30] : []),
  );
  const { from, to } = daySpan(date);
  const held = new Map(periods.map(({ start, price }) => [start, priceText(price)]));
  const options = Array.from({ length: (to - from) / minutes / MINUTE_MS }, (_, index): [string, string] => {
    const start = utcStamp(from + index * minutes * MINUTE_MS);
    return [
      start,
      `${formatTime(start)} (${start.slice(11, 16)} UTC)${held.has(start) ? `, now ${held.get(start)}` : ""}`,
    ];
  });
  return (
    <CommandDialog
      command="correctPoolPrice"
      input={{ minutes }}
      values={{ start: gaps[0]?.from ?? options[0]?.[0], price: "", reason: "" }}
      label="Enter or correct a price"
      title={`A pool price on ${formatDay(date)}`}
      submitLabel="Save the price"
    >
      <SelectField name="start" label={`The ${minutes} minutes from`} options={options} />
      <TextField name="price" label="Price (€/MWh)" number="decimal" inputMode="text" />
      <TextArea name="reason" label="Reason" rows={2} />
    </CommandDialog>
  );
}

function Withdraw({ date }: { date: string }): ReactElement {
  return (
    <CommandDialog
      command="withdrawPoolPrices"
      values={{ first: date, last: date, reason: "" }}
      label="Withdraw"
      title="Withdraw pool prices"
      submitLabel="Withdraw the prices"
      variant="danger"
    >
      <p>
        For prices that were stored for the wrong days. They stay on record, and these days then have none.
      </p>
      <FieldRow>
        <TextField name="first" type="date" label="First day" />
        <TextField name="last" type="date" label="Last day" />
      </FieldRow>
      <TextArea name="reason" label="Reason" rows={2} />
    </CommandDialog>
  );
}

export function PriceDay({ day }: { day: PriceDayView }): ReactElement {
  const { date, periods, gaps, versions } = day;
  const prices: Table = {
    title: `Pool prices of ${date}`,
    columns: [
      { key: "time", label: "Irish time" },
      { key: "start", label: "Start (UTC)" },
      numberColumn("minutes", "Minutes", 0),
      numberColumn("price", "Price (€/MWh)"),
    ],
    rows: periods.map(({ start, minutes, price }) => ({
      time: formatTime(start),
      start,
      minutes: String(minutes),
      price: priceText(price),
    })),
  };
  const history: Table = {
    title: "Versions",
    columns: [
      numberColumn("version", "Version", 0),
      { key: "recordedAt", label: "Stored", type: "instant" },
      { key: "source", label: "From" },
      { key: "change", label: "Change" },
    ],
    rows: versions.map(({ version, recordedAt, recordedBy, source, periods: own }, index) => ({
      version: String(version),
      recordedAt,
      source: `${source} (${recordedBy})`,
      change: describeChange(own, versions[index + 1]?.periods ?? []),
    })),
  };
  return (
    <Section
      id="day"
      title={formatDay(date)}
      actions={
        <>
          <EnterPrice day={day} />
          {periods.length > 0 && <Withdraw date={date} />}
        </>
      }
    >
      {gaps.length > 0 && (
        <Alert tone="warn" title="There is no price for">
          <Bullets
            items={gaps.map(({ from, to }) => describeSpan({ from: Date.parse(from), to: Date.parse(to) }))}
          />
        </Alert>
      )}
      {versions.length > 0 && (
        <Columns>
          <DataTable
            table={prices}
            pageSize={12}
            filterIn="memory"
            minor={["start"]}
            empty="The day’s prices were withdrawn."
          />
          <DataTable table={history} exportable={false} filterIn="memory" />
        </Columns>
      )}
    </Section>
  );
}
