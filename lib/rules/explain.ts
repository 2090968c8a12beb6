import { dec } from "@/lib/exact/decimal";
import { formatEur, formatMw, formatNumber, formatPercent } from "@/lib/exact/format";
import type { Bar, Refusal } from "./election";
import { hasVolume, type Adjustment, type Line, type Step } from "./line";

export const ADJUSTMENT_NAMES: Record<Adjustment, string> = {
  "not-eligible": "Not eligible",
  "sold-out": "Sold out",
  "below-minimum": "Below the minimum",
  "whole-percent": "Rounded down",
  "daily-maximum": "Daily maximum",
  eligibility: "Eligibility limit",
  credit: "Credit cover",
  "pro-rata": "Pro-rated",
};

export const REFUSAL_NAMES: Record<Refusal, string> = {
  "window-closed": "Window closed",
  unclear: "Unclear",
  "not-eligible": "Not eligible",
  empty: "Empty",
  "already-elected": "Already elected",
  withdrawn: "Withdrawn",
};

function cause(step: Step): string {
  const after = formatPercent(step.after);
  switch (step.rule) {
    case "not-eligible":
      return step.takenPercent === undefined
        ? "There is no eligibility in this product and quarter"
        : `Only a supplier that took 100% here may elect it again, and ${formatPercent(step.takenPercent)} was taken`;
    case "sold-out":
      return "Nothing is left of this product and quarter";
    case "below-minimum":
      return step.roundsToNothing
        ? `${formatPercent(step.before)} comes to less than 0.001 MW`
        : `The daily minimum is ${formatPercent(step.minimumPercent)}`;
    case "whole-percent":
      return `Elections are in whole percents, so it is rounded down to ${after}`;
    case "daily-maximum":
      return `The daily maximum here is ${after}`;
    case "eligibility":
      return "takenPercent" in step
        ? `${formatPercent(step.takenPercent)} of the eligibility is already taken, which leaves ${after}`
        : `${formatMw(step.entitlementLeftMw)} of the new entrant's entitlement is left, which allows ${after}`;
    case "credit":
      return `The election needed ${formatEur(step.requiredEur)} of cover and ${formatEur(step.remainingEur)} remained, so ${formatPercent(step.before)} is scaled back to ${after}`;
    case "pro-rata":
      return `Valid elections came to ${formatPercent(step.askedInAllPercent)} with ${formatPercent(step.leftPercent)} left, so ${formatPercent(step.before)} is pro-rated to ${after}`;
  }
}

export function explainStep(step: Step): string {
  return `${cause(step)}, section ${step.clause}.`;
}

/** Why a line is less than was asked for. Empty if it is not. */
export function explainAdjustments(line: Line): string {
  return line.steps.map(explainStep).join(" ");
}

/** A line's outcome, addressed to its supplier. */
export function explainLine(line: Line): string {
  return `You asked for ${formatPercent(line.askedPercent)}. ${explainAdjustments(line) || "No rule lowers it."}`;
}

export type LineOutcome = "In full" | "Reduced" | "Rejected";

export function lineOutcome(line: Line): LineOutcome {
  if (!hasVolume(line)) return "Rejected";
  return dec(line.percent).eq(line.askedPercent) ? "In full" : "Reduced";
}

/** The arithmetic behind a line's figures, a sentence each. */
export function lineWorking(line: Line): string[] {
  const mwh = `${formatNumber(line.mwh)} MWh`;
  const maximum = line.steps.flatMap((step) =>
    step.rule === "daily-maximum"
      ? `Daily maximum: the greater of ${formatPercent(step.maximumPercent)} and ${formatNumber(step.maximumMw)} MW, which is ${formatPercent(step.maximumMwAsPercent)} of ${formatMw(line.baseMw)}; 100% at most (section ${step.clause}).`
      : [],
  );
  return [
    ...maximum,
    `Quantity: ${formatPercent(line.percent)} × ${formatMw(line.baseMw)} = ${formatMw(line.mw)}, to three places (section 6.2).`,
    `Energy: ${formatMw(line.mw)} × ${formatNumber(line.mwhPerMw)} delivery hours = ${mwh}.`,
    `Cover: ${mwh} × ${formatEur(line.baselinePrice)} baseline price × ${formatPercent(line.coverPercent)} = ${formatEur(line.cover)} (section 8).`,
  ];
}

/** For whoever sent it by browser or API. Had a first attempt been recorded, its retry would have got that receipt. */
export function explainRefusalOfSent(refusal: Refusal, bar: Bar | null, channel: string): string {
  const mayBeRetry = refusal === "window-closed" && ["web", "api"].includes(channel);
  const retry = " If it repeats an attempt that had no answer, that attempt was not recorded.";
  return explainRefusal(refusal, bar) + (mayBeRetry ? retry : "");
}

export function explainRefusal(refusal: Refusal, bar: Bar | null): string {
  switch (refusal) {
    case "window-closed":
      return "It was received while the window was closed, section 6.2.";
    case "unclear":
      return "The desk found the form unclear or ambiguous, section 6.2.";
    case "not-eligible":
      if (bar === "papers")
        return "The supplier's papers were incomplete, or had not been with the desk for long enough, section 3.";
      if (bar === "suspended") return "The desk had suspended the supplier from trading.";
      if (bar === "not-authorised") return "It did not come from an authorised trader, section 6.2.";
      return "A new entrant may elect only in the supplemental window, section 7.";
    case "empty":
      return "It elects nothing: no cell is above zero.";
    case "already-elected":
      return "An earlier valid election stands for this day, section 6.2.";
    case "withdrawn":
      return "The desk keyed this form in by mistake, and has withdrawn it.";
  }
}

/** What a supplier accepts by electing (Appendix 1). */
export const DECLARATION =
  "By submitting this election, the supplier accepts the Subscription Rules without condition, and agrees that each resulting trade is made under its Master Contract for Differences Agreement with the seller, schedules included.";
