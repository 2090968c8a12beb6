// What a receipt says, on screen and on paper.
import { formatDay, formatInstant } from "@/lib/exact/format";
import { explainRefusalOfSent } from "@/lib/rules/explain";
import { hasVolume } from "@/lib/rules/line";
import type { Channel, Receipt } from "./receipt";

export interface NamedReceipt {
  receipt: Receipt;
  roundName: string;
  supplierName: string;
  dayStatus: "open" | "closed" | "confirmed" | null;
  /** Those that have since restated the day's trades. */
  amendmentIds: string[];
}

export const CHANNEL_NAMES: Record<Channel, string> = {
  web: "browser",
  api: "API",
  fax: "fax",
  email: "email",
};

const NEXT = {
  open: "The day becomes final after the window closes. Strike prices come from that evening’s quotes, and a confirmation letter follows for each trade.",
  closed: "The quantities are final. A confirmation letter follows for each trade once the day is priced.",
  confirmed: "The day is priced, and each trade has its confirmation letter.",
};

export function verdictOf({ receipt: { refusal, bar, channel, lines }, dayStatus }: NamedReceipt): {
  tone: "good" | "warn" | "bad";
  title: string;
  text: string;
} {
  if (refusal) {
    const text = `${explainRefusalOfSent(refusal, bar, channel)} It is kept on record, and does not use up the day.`;
    return { tone: "bad", title: refusal === "withdrawn" ? "Election withdrawn" : "Election refused", text };
  }
  if (lines.some(hasVolume))
    return { tone: "good", title: "Election received", text: dayStatus ? NEXT[dayStatus] : "" };
  return {
    tone: "warn",
    title: "Election received, with every line rejected",
    text: "It stands as the day’s election, and makes no trade.",
  };
}

export function receiptFacts({
  receipt,
  roundName,
  supplierName,
  amendmentIds,
}: NamedReceipt): [string, string][] {
  const { signatory, channel, receivedAt, withdrawal } = receipt;
  const facts: [string, string | null][] = [
    ["Reference", receipt.reference],
    ["Received", signatory && formatInstant(receivedAt, "milliseconds")],
    ["Supplier", supplierName],
    ["Trading date", `${formatDay(receipt.date)}, ${roundName}`],
    ["Sent by", signatory && `${signatory} (${CHANNEL_NAMES[channel]})`],
    ["Withdrawn", withdrawal && `${formatInstant(withdrawal.at)}. Reason: ${withdrawal.reason}`],
  ];
  return [
    ...facts.filter((fact): fact is [string, string] => Boolean(fact[1])),
    ...amendmentIds.map((id): [string, string] => [
      "Since amended",
      `By amendment ${id}. The letters have the trades as they stand.`,
    ]),
  ];
}
