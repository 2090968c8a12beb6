import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { PoolPriceChart } from "@/components/delivery/pool-price-chart";
import { PoolPriceUpload } from "@/components/delivery/pool-price-upload";
import { PriceCalendar } from "@/components/delivery/price-calendar";
import { PriceDay } from "@/components/delivery/price-day";
import { Button, ButtonLink } from "@/components/ui/button";
import { Stat, Stats } from "@/components/ui/facts";
import { Columns, Empty, Fold, Page, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { UploadHistory } from "@/components/uploads/upload-history";
import { formatEur } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { getPoolPriceDay, getPoolPriceMonth } from "@/lib/operations/pool-prices/get-pool-prices";
import { PRODUCT_NAMES } from "@/lib/rules/cells";
import { addMonths, monthName, monthOf } from "@/lib/settlement/months";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Pool prices" };

function MonthPicker({ month }: { month: string }): ReactElement {
  const [before, after] = [addMonths(month, -1), addMonths(month, 1)];
  return (
    <>
      <ButtonLink href={`/desk/pool-prices?month=${before}`}>← {monthName(before)}</ButtonLink>
      <ButtonLink href={`/desk/pool-prices?month=${after}`}>{monthName(after)} →</ButtonLink>
      <form className="flex gap-2">
        <input
          key={month}
          type="month"
          name="month"
          aria-label="Month"
          defaultValue={month}
          pattern="\d{4}-\d\d"
          min="1996-01"
          required
          className="input w-auto"
        />
        <Button type="submit">Show</Button>
      </form>
    </>
  );
}

export default async function PoolPricesPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(DESK);
  const { day: date, month: asked } = await searchParams;
  const day = date ? await query(getPoolPriceDay, { date }) : null;
  const { month, days, mean, range, periods, strikes, staleMonths } = await query(getPoolPriceMonth, {
    month: day ? monthOf(day.date) : asked || undefined,
  });
  const price = (value: string | null | undefined): string => (value ? `${formatEur(value)}/MWh` : "None");
  return (
    <Page
      title="Pool prices"
      lead="Every round settles at the same prices. A correction adds a version of its day, and the log keeps both."
      actions={<MonthPicker month={month} />}
    >
      {staleMonths.length > 0 && (
        <Alert tone="warn" title="Changes affect months whose statements are issued">
          {staleMonths.map((stale) => (
            <Link
              key={stale.roundId + stale.month}
              className="link block py-0.5"
              href={`/desk/rounds/${stale.roundId}/delivery/${stale.month}`}
            >
              Revise {monthName(stale.month)}, round {stale.roundId}
            </Link>
          ))}
        </Alert>
      )}
      <Stats>
        <Stat label={`Complete days in ${monthName(month)}`}>
          {days.filter(({ status }) => status === "complete").length} of {days.length}
        </Stat>
        <Stat label="Mean">{price(mean)}</Stat>
        <Stat label="Lowest">{price(range?.low)}</Stat>
        <Stat label="Highest">{price(range?.high)}</Stat>
      </Stats>
      <PoolPriceUpload />
      <Columns>
        <Section
          title={monthName(month)}
          lead="A complete day shows its mean, in €/MWh. Open a day for its periods and versions."
        >
          <PriceCalendar days={days} chosen={day?.date} />
        </Section>
        <Section title="Prices against the strikes">
          {periods.length === 0 ? (
            <Empty>There are no pool prices for {monthName(month)}.</Empty>
          ) : (
            <PoolPriceChart
              caption={`Pool prices in ${monthName(month)}, in €/MWh. ${strikes.length > 0 ? "Each level line is a product’s mean strike, weighted by MW." : "No trade delivers in this month."}`}
              periods={periods}
              strikes={strikes.map(({ product, strike }) => ({
                name: `${PRODUCT_NAMES[product]} at ${formatEur(strike)}`,
                strike,
              }))}
            />
          )}
        </Section>
      </Columns>
      {day && <PriceDay day={day} />}
      <Fold title="Uploaded files">
        <UploadHistory kind="pool_prices" />
      </Fold>
    </Page>
  );
}
