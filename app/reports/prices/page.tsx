import type { ReactElement } from "react";
import { ProductCharts } from "@/components/prices/product-charts";
import { FilteredDownloads } from "@/components/reports/filtered-downloads";
import { RegisterPage } from "@/components/reports/register-page";
import { reportRound } from "@/components/reports/report-round";
import { StrikeFigure } from "@/components/reports/strike-figure";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { getPriceHistory } from "@/lib/operations/reports/price-history";
import { priceHistoryTable } from "@/lib/reports/price-history-table";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Price history" };

export default async function PriceHistoryPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const { prices, ...heading } = await query(getPriceHistory, { roundId });
  const invented = Boolean(heading.letterhead.banner);
  const label = invented ? " The formulae and the fuel prices are invented." : "";
  const current = prices.filter(({ superseded }) => !superseded);
  return (
    <RegisterPage title="Price history" heading={heading} selection={selection}>
      {current.length > 0 && (
        <Section
          title="Day by day"
          lead={
            <>
              Each confirmed day&apos;s <Term name="ESTSEM" />, by delivery quarter.{label}
            </>
          }
        >
          <ProductCharts
            measure="strike"
            points={current.map(({ date, product, quarter, strike }) => ({
              date,
              product,
              quarter,
              value: strike.strike,
            }))}
          />
        </Section>
      )}
      <Section
        title="Every price"
        lead={`With the fuel prices that its formula took, in euro. A price opens its working.${label}`}
      >
        <DataTable
          table={priceHistoryTable(prices)}
          cells={prices.map(({ product, quarter, strike }) => ({
            strike: <StrikeFigure cell={{ product, quarter }} strike={strike} invented={invented} />,
          }))}
          exportable={false}
          filterIn="main"
          actions={<FilteredDownloads roundId={roundId} name="prices" label="Price history" />}
          pageSize={20}
          empty="No day has been confirmed yet."
        />
      </Section>
    </RegisterPage>
  );
}
