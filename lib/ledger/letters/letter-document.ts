import { isZero } from "@/lib/exact/decimal";
import {
  formatDate,
  formatEur,
  formatInstant,
  formatMw,
  formatNumber,
  formatPercent,
} from "@/lib/exact/format";
import type { Block, Document } from "@/lib/files/document";
import { strikeTable } from "@/lib/files/strike-table";
import type { Supplier } from "@/lib/platform/generated/client";
import type { TradeView } from "@/lib/reports/trade-tables";
import { PRODUCT_NAMES, quarterDates, quarterName } from "@/lib/rules/cells";
import { explainAdjustments } from "@/lib/rules/explain";
import type { Line } from "@/lib/rules/line";
import { notionalEur } from "@/lib/rules/notional";
import type { Strike } from "@/lib/rules/strike";
import { describeHours, WINDOW_NAMES } from "@/lib/rules/terms";
import type { Letterhead } from "../rounds/letterhead";
import type { LoadedRound } from "../rounds/load-round";

export interface LetterFacts {
  number: string;
  issuedAt: Date;
  letterhead: Letterhead;
  round: LoadedRound;
  supplier: Supplier;
  /** Its `letter` is the one that this supersedes, if any. */
  trade: TradeView;
  line: Line;
  /** The amendment that last restated the trade. */
  amendmentId?: string;
  strike: Strike;
  formulaVersion: number;
  reason: string | null;
}

export function buyerOf({ name, address, attention }: Supplier): string {
  return [name, address.replace(/\s*\n\s*/g, ", "), attention && `For the attention of ${attention}`]
    .filter(Boolean)
    .join("\n");
}

/** Section 6.2. */
export function letterDocument({
  number,
  issuedAt,
  letterhead,
  round,
  supplier,
  trade,
  line,
  amendmentId,
  strike,
  formulaVersion,
  reason,
}: LetterFacts): Document {
  const delivery = quarterDates(trade.quarter);
  const base = trade.window === "initial" ? "eligibility" : "unsubscribed quantity";
  const isCancelled = isZero(trade.mw);
  const superseding: Block[] = trade.letter
    ? [
        {
          type: "paragraph",
          text: `${isCancelled ? "This trade is cancelled by agreement, and nothing is owed under it. " : ""}This letter supersedes ${trade.letter.number}, which gave a strike price of ${formatEur(trade.letter.strikeEur)}/MWh. Reason: ${reason}`,
        },
      ]
    : [];
  const terms: Block[] = [
    {
      type: "table",
      table: {
        ...strikeTable(strike),
        title: `Strike price, by version ${formulaVersion} of the formulae`,
        note: strike.fuels.flatMap(({ fallback }) => fallback ?? []).join(" ") || undefined,
      },
    },
    {
      type: "paragraph",
      small: true,
      text: "This Contract for Differences is made under the Master Agreement between the parties and section 6.2 of the Directed Contract Subscription Rules. Please check it, then accept it or ask for a correction. If it differs from the price that the formula gives, or from the valid percentage, they prevail over this letter.",
    },
  ];
  return {
    ...letterhead,
    title: isCancelled ? "Cancellation Letter" : "Transaction Confirmation Letter",
    subtitle: `${number}, issued on ${formatInstant(issuedAt)}`,
    footer: `Trade ${trade.id}`,
    issuedAt: issuedAt.toISOString(),
    blocks: [
      ...superseding,
      {
        type: "facts",
        facts: [
          ["Seller", letterhead.issuer[0] ?? ""],
          ["Buyer", buyerOf(supplier)],
          ["Trade date", `${formatDate(trade.date)} (${round.name}, ${WINDOW_NAMES[trade.window]})`],
          [
            "Product",
            `${PRODUCT_NAMES[trade.product]}: ${describeHours(round.terms.products[trade.product])}`,
          ],
          [
            "Quarter",
            `${quarterName(trade.quarter)}, ${formatDate(delivery.first)} to ${formatDate(delivery.last)}`,
          ],
          ["Percentage", `${formatPercent(line.percent)} of the ${base} of ${formatMw(line.baseMw)}`],
          ["Quantity", `${formatMw(trade.mw)}, ${formatNumber(trade.mwh)} MWh`],
          [
            "Strike price",
            `${formatEur(strike.strike)}/MWh, a notional value of ${formatEur(notionalEur(trade.mwh, strike.strike))}`,
          ],
          [
            "Adjustments",
            amendmentId
              ? `Restated by amendment ${amendmentId}, which the buyer agreed.`
              : `Election ${trade.electionReference} asked for ${formatPercent(line.askedPercent)}. ${explainAdjustments(line) || "No adjustment was made."}`,
          ],
        ],
      },
      ...(isCancelled ? [] : terms),
    ],
  };
}
