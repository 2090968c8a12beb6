import type { ReactElement } from "react";
import { FilteredDownloads } from "@/components/reports/filtered-downloads";
import { PriceChart } from "@/components/reports/price-chart";
import { RegisterPage } from "@/components/reports/register-page";
import { reportRound } from "@/components/reports/report-round";
import { StrikeFigure } from "@/components/reports/strike-figure";
import { productsOf } from "@/components/ui/cell-grid";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { getPriceHistory, priceHistoryTable } from "@/lib/operations/reports/price-history";
import { PRODUCT_NAMES } from "@/lib/rules/cells";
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
          <div className="grid grid-cols-1 gap-4 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none">
            {productsOf(current).map((product) => (
              <div key={product} className="min-w-0">
                <h3 className="font-medium">{PRODUCT_NAMES[product]}</h3>
                <PriceChart
                  caption={`${PRODUCT_NAMES[product]}, in €/MWh. The scale does not start at zero.`}
                  points={current
                    .filter((price) => price.product === product)
                    .map(({ date, quarter, strike }) => ({ date, quarter, strikeEur: strike.strike }))}
                />
              </div>
            ))}
          </div>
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
