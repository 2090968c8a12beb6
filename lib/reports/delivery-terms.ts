import { formatCount, formatEur, formatPercent } from "@/lib/exact/format";
import type { DeliveryTerms } from "@/lib/rules/terms";
import { monthName } from "@/lib/settlement/months";

export function describeDeliveryTerms(terms: DeliveryTerms): [name: string, value: string][] {
  const caps = Object.entries(terms.priceCaps)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([month, cap]) => `${formatEur(cap)}/MWh in ${monthName(month)}`);
  return [
    ["Statements", `By business day ${terms.statementBusinessDay} of the next month`],
    ["Payment", `${formatCount(terms.paymentBusinessDays, "business day")} after the statement`],
    ["Price cap", caps.join(", ") || "None"],
    ["Forward exposure", `(strike − ${formatPercent(terms.estsemPercent)} of ESTSEM) × the MWh left`],
    [
      "Margin",
      `Worked out on business day ${terms.marginBusinessDay} of each month, and on any day that the desk chooses`,
    ],
    [
      "Calls",
      `Rounded up to ${formatEur(terms.callRoundingEur)}, and due ${formatCount(terms.callBusinessDays, "business day")} after notice`,
    ],
  ];
}
