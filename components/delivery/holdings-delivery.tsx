import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Stats } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { fixed, sum } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import { getHoldingsDelivery } from "@/lib/operations/holdings/get-delivery";
import { numberColumn } from "@/lib/reports/columns";
import { query } from "@/lib/web/page";
import { NetStat } from "./net-stat";

export async function HoldingsDelivery({ roundId }: { roundId?: string }): Promise<ReactElement | null> {
  const rounds = await query(getHoldingsDelivery, { roundId });
  if (rounds.length === 0) return null;
  const total = (key: "settledEur" | "soFarEur" | "leftEur"): string =>
    fixed(sum(rounds.map((round) => round[key])), 2);
  const totals = { settledEur: total("settledEur"), soFarEur: total("soFarEur"), leftEur: total("leftEur") };
  const table: Table = {
    title: "Delivery",
    columns: [
      { key: "roundId", label: "Round" },
      numberColumn("settledMwh", "Settled (MWh)", 3),
      numberColumn("settledEur", "Settled (€)", 2),
      numberColumn("soFarEur", "Month so far (€)", 2),
      { key: "soFarThrough", label: "Priced up to", type: "date" },
      numberColumn("leftMwh", "Left (MWh)", 3),
      numberColumn("leftEur", "Left (€)", 2),
      { key: "estsemDate", label: "ESTSEM of", type: "date" },
    ],
    rows: rounds.map((round) => ({ ...round })),
    total: rounds.length > 1 ? { roundId: "Total", ...totals } : undefined,
  };
  return (
    <Section
      title="Delivery"
      lead={
        <>
          What is left is valued at the latest <Term name="ESTSEM" /> less each strike, so it is an estimate.
          A positive amount is paid to you.
        </>
      }
      actions={<ButtonLink href="/supplier/statements">Statements</ButtonLink>}
    >
      <Stats>
        <NetStat label="Settled by statement" net={totals.settledEur} buyer="you" />
        <NetStat label="The month so far" net={totals.soFarEur} buyer="you" />
        <NetStat label="What is left, at ESTSEM" net={totals.leftEur} buyer="you" />
      </Stats>
      <DataTable table={table} minor={["settledMwh", "soFarThrough", "estsemDate"]} />
    </Section>
  );
}
