import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { Page } from "@/components/ui/page";

export const metadata: Metadata = { title: "Tools" };

const GROUPS = [
  {
    title: "Directed Contracts",
    tools: [
      {
        href: "/tools/strike",
        name: "Strike price",
        summary: "From a day's quotes and a formula to the strike, with every conversion and rounded term.",
        source: "Subscription Rules, section 5.1",
      },
      {
        href: "/tools/cover",
        name: "Credit cover",
        summary: "The cover that a set of volumes needs, from MWh or from MW.",
        source: "Subscription Rules, section 8",
      },
      {
        href: "/tools/planner",
        name: "Election planner",
        summary:
          "For a supplier: a day-by-day schedule within the daily maximum, and the cover needed by each day.",
        source: "Subscription Rules, sections 6.1 and 8",
      },
    ],
  },
  {
    title: "Other markets",
    tools: [
      {
        href: "/tools/tagging",
        name: "Balancing action tagging",
        summary:
          "The imbalance price of one settlement period or a day of them, and the actions that set it, beside Elexon's own figures.",
        source: "Balancing and Settlement Code, today and as at P72",
      },
      {
        href: "/tools/decrements",
        name: "Auction decrements",
        summary:
          "Oversupply ratios, regimes and next going prices in New Jersey's BGS-RSCP auction, or the bids behind two prices.",
        source: "BGS-RSCP decrement formulas, 2019",
      },
      {
        href: "/tools/gilts",
        name: "Gilt futures delivery",
        summary:
          "The cheapest to deliver, yields and hedges; then the list, notices, invoices, allocation and default.",
        source: "Exchange Contract No. 144",
      },
    ],
  },
];

export default function ToolsPage(): ReactElement {
  return (
    <Page
      title="Tools"
      lead="Calculators that work in your browser and show their working, clause by clause. Each can be saved, reopened and exported."
    >
      {GROUPS.map(({ title, tools }) => (
        <section key={title} aria-label={title} className="flex flex-col gap-2">
          <h2 className="text-base font-semibold">{title}</h2>
          <ul className="grid grid-cols-1 gap-3 md:grid-cols-3">
            {tools.map(({ href, name, summary, source }) => (
              <li key={href} className="card hover:border-accent relative flex flex-col gap-1 p-4">
                <Link
                  href={href}
                  prefetch={false}
                  className="text-accent text-base font-semibold after:absolute after:inset-0"
                >
                  {name}
                </Link>
                <p>{summary}</p>
                <p className="text-muted mt-auto pt-2 text-xs">{source}</p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Page>
  );
}
