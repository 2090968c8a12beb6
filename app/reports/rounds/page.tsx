import type { ReactElement } from "react";
import { address } from "@/components/reports/addresses";
import { BarsChart } from "@/components/ui/bars-chart";
import { DataTable } from "@/components/ui/data-table";
import { Columns, Page, Section } from "@/components/ui/page";
import { isZero } from "@/lib/exact/decimal";
import type { Column, Row } from "@/lib/files/table";
import { compareRounds, type ResultView } from "@/lib/operations/reports/round-results";
import { numberColumn } from "@/lib/reports/columns";
import { PRODUCT_NAMES, PRODUCTS } from "@/lib/rules/cells";
import { query } from "@/lib/web/page";

export const metadata = { title: "Rounds compared" };

const COLUMNS: Column[] = [
  { key: "round", label: "Round" },
  { key: "status", label: "Status" },
  numberColumn("offeredMwh", "Offered (MWh)", 0),
  numberColumn("mwh", "Taken (MWh)", 0),
  numberColumn(
    "takenPercent",
    "Taken (%)",
    1,
    "{mwh} MWh taken ÷ {offeredMwh} MWh offered = {takenPercent}%.",
  ),
  ...PRODUCTS.map((product) => numberColumn(product, `${PRODUCT_NAMES[product]} average (€/MWh)`, 2)),
  numberColumn("notionalEur", "Notional (€)", 2),
  numberColumn("buyers", "Suppliers that bought"),
];

function averageStrikes({ products }: ResultView): (string | null)[] {
  return PRODUCTS.map(
    (product) => products.find((sold) => sold.product === product)?.averageStrikeEur ?? null,
  );
}

function toRow(result: ResultView): Row {
  return {
    ...result.total,
    ...Object.fromEntries(
      result.products.map(({ product, averageStrikeEur }) => [product, averageStrikeEur]),
    ),
    round: result.roundName,
    status: result.isIssued ? "Final" : "So far",
    buyers: String(result.suppliers.filter(({ mwh }) => !isZero(mwh)).length),
    href: address("/reports/summary", { round: result.roundId }),
  };
}

export default async function RoundsComparedPage(): Promise<ReactElement> {
  const results = await query(compareRounds, {});
  const note = results[0]?.invented ? "Strikes come from invented formulae and fuel prices." : undefined;
  return (
    <Page title="Rounds compared" back={{ href: "/reports", label: "Reports" }}>
      {results.length > 0 && (
        <Columns>
          <Section title="Offered volume taken">
            <BarsChart
              caption="The share of each round’s offered energy that was taken."
              unit="%"
              series={["Taken"]}
              bars={results.map(({ roundName, total }) => ({
                name: roundName,
                values: [total.takenPercent],
              }))}
            />
          </Section>
          <Section title="Average strikes">
            <BarsChart
              caption="In €/MWh, weighted by energy. Rounds deliver in different quarters."
              unit="€"
              series={PRODUCTS.map((product) => PRODUCT_NAMES[product])}
              bars={results.map((result) => ({ name: result.roundName, values: averageStrikes(result) }))}
            />
          </Section>
        </Columns>
      )}
      <Section title="Every round">
        <DataTable
          table={{ title: "Rounds compared", note, columns: COLUMNS, rows: results.map(toRow) }}
          links={{ round: "href", ...Object.fromEntries(PRODUCTS.map((product) => [product, "href"])) }}
          empty="No round is open yet."
        />
      </Section>
    </Page>
  );
}
