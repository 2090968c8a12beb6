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
import { PRODUCT_NAMES, quarterDates, quarterName } from "@/lib/rules/cells";
import { explainAdjustments } from "@/lib/rules/explain";
import type { Line } from "@/lib/rules/line";
import { notionalEur } from "@/lib/rules/notional";
import type { Strike } from "@/lib/rules/strike";
import { describeHours, WINDOW_NAMES } from "@/lib/rules/terms";
import type { TradeView } from "../positions/trades";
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
  strike: Strike;
  formulaVersion: number;
  reason: string | null;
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
  strike,
  formulaVersion,
  reason,
}: LetterFacts): Document {
  const delivery = quarterDates(trade.quarter);
  const base = trade.window === "initial" ? "eligibility" : "unsubscribed quantity";
  const superseding: Block[] = trade.letter
    ? [
        {
          type: "paragraph",
          text: `This letter supersedes ${trade.letter.number}, which gave a strike price of ${formatEur(trade.letter.strikeEur)}/MWh. Reason: ${reason}`,
        },
      ]
    : [];
  return {
    ...letterhead,
    title: "Transaction Confirmation Letter",
    subtitle: `${number}, issued on ${formatInstant(issuedAt)}`,
    footer: `Trade ${trade.id}`,
    issuedAt: issuedAt.toISOString(),
    blocks: [
      ...superseding,
      {
        type: "facts",
        facts: [
          ["Seller", letterhead.issuer[0] ?? ""],
          [
            "Buyer",
            [
              supplier.name,
              supplier.address.replace(/\s*\n\s*/g, ", "),
              supplier.attention && `For the attention of ${supplier.attention}`,
            ]
              .filter(Boolean)
              .join("\n"),
          ],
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
            `Election ${trade.electionReference} asked for ${formatPercent(line.askedPercent)}. ${explainAdjustments(line) || "No adjustment was made."}`,
          ],
        ],
      },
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
    ],
  };
}
