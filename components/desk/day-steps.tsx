import type { ReactElement, ReactNode } from "react";
import { Badge } from "@/components/ui/status";
import { sum } from "@/lib/exact/decimal";
import { formatCount, formatInstant, formatMw } from "@/lib/exact/format";
import type { DayView } from "@/lib/operations/days/get-day";

interface Step {
  title: string;
  /** What it came to, so that it need not be opened. */
  summary: string;
  state: "Done" | "Now" | "To come";
  isOpen: boolean;
}

export function stepsOf({ status, elections, trades, prices }: DayView): [Step, Step, Step, Step] {
  const current = !prices
    ? 1
    : prices.missing.length > 0
      ? 2
      : !prices.confirmed || prices.confirmed.stale
        ? 3
        : 4;
  const standing = elections.filter(({ refusal }) => !refusal);
  const mw = formatMw(sum(standing.flatMap(({ lines }) => lines.map((line) => line.mw))));
  const toAccept = trades.filter(({ letter }) => letter?.status !== "accepted").length;
  // A correction of the formulae can need an approval on a day that is already confirmed.
  const awaitsApproval = current === 4 && Boolean(prices?.toApprove);
  const step = (number: number, title: string, summary: string): Step => ({
    title: `${number}. ${title}`,
    summary,
    state:
      number < current || (current === 4 && toAccept === 0) ? "Done" : number === current ? "Now" : "To come",
    isOpen: number === current || (number === 3 && awaitsApproval),
  });
  const confirmed = prices?.confirmed;
  return [
    step(
      1,
      "Elections",
      `${formatCount(standing.length, "election")} for ${mw}${status === "open" ? " so far" : ""}`,
    ),
    step(2, "Quotes", current > 2 ? `${formatCount(prices?.quotes.length ?? 0, "quote")} saved` : ""),
    step(
      3,
      "Strikes and confirmation",
      confirmed ? `Confirmed by ${confirmed.by} on ${formatInstant(confirmed.at)}` : "",
    ),
    step(4, "Letters", confirmed ? `${trades.length - toAccept} of ${trades.length} accepted` : ""),
  ];
}

const TONES = { Done: "good", Now: "info", "To come": "neutral" } as const;

/** One step of a day. One that has nothing to show yet is only its heading. */
export function DayStep({
  step: { title, summary, state, isOpen },
  children,
}: {
  step: Step;
  children: ReactNode;
}): ReactElement {
  const heading = (
    <>
      <h3 className="mr-2 inline text-base font-semibold">{title}</h3>
      <Badge tone={TONES[state]}>{state}</Badge> <span className="text-muted ml-1">{summary}</span>
    </>
  );
  if (!children) return <div className="card p-3 pl-7 sm:pl-8">{heading}</div>;
  return (
    <details open={isOpen} className="card">
      <summary className="p-3 sm:px-4">{heading}</summary>
      <div className="flex flex-col gap-3 px-3 pb-3 sm:px-4 sm:pb-4">{children}</div>
    </details>
  );
}
