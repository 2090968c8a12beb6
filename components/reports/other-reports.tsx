import Link from "next/link";
import type { ReactElement } from "react";
import { Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import type { Issue } from "@/lib/reports/report-view";

const REPORTS = [
  ["/reports/trades", "Trade register", "Every trade, with its delivery dates, strike and notional value."],
  ["/reports/adjustments", "Rejections and adjustments", "What was refused or lowered, and by which rule."],
  ["/reports/cover", "Cover use", "Credit cover lodged, used and left, with the ledger."],
  ["/reports/prices", "Price history", "Each day's prices and the fuel prices behind them."],
  ["/reports/summary", "End-of-round summary", "Take-up per supplier, and any rounding residue."],
  [
    "/reports/delivery",
    "Delivery and margin",
    "Each month’s statements and payments, and each margin run and call.",
  ],
  ["/corrections", "Corrections", "Each slip that was put right, with its reason."],
  ["/reports/rounds", "Rounds compared", "Take-up and average strikes, beside those of other rounds."],
  ["/terms", "Terms and formulae", "The days, limits, baseline prices and each version of the formulae."],
] as const;

export function OtherReports({ roundId, summary }: { roundId: string; summary: Issue | null }): ReactElement {
  return (
    <Section title="The whole round">
      <ul className="flex flex-col gap-2">
        {REPORTS.map(([path, title, about]) => (
          <li key={path}>
            <Link
              href={`${path}?round=${roundId}`}
              prefetch={false}
              className="link inline-block py-0.5 font-medium"
            >
              {title}
            </Link>{" "}
            {path === "/reports/summary" && (
              <Badge tone={summary ? "good" : "neutral"}>{summary ? "Issued" : "Provisional"}</Badge>
            )}
            <p className="text-muted">{about}</p>
          </li>
        ))}
      </ul>
    </Section>
  );
}
