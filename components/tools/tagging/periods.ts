import { z } from "zod";
import { FLAGS, PERIOD_PRICES, type PeriodPrice } from "@/lib/calculators/imbalance/input";
import { ADJUSTED_VOLUMES } from "@/lib/calculators/tagging/elexon";
import { sum } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import { isoDate } from "@/lib/exact/schemas";
import type { StackPeriod } from "@/lib/files/readers/stack";
import type { TypedRow } from "../blank-rows";
import { originsSchema } from "../origins";

/** A period with more actions than this is tagged off the page's thread, and cannot be edited. */
export const MAX_EDITABLE_ACTIONS = 2000;

// Saved work goes by this order, so a new field is added at the end.
const ACTION_KEYS = [
  "id",
  "bidOfferPairId",
  "volume",
  "price",
  "acceptanceId",
  ...ADJUSTED_VOLUMES,
  ...FLAGS,
  "transmissionLossMultiplier",
  "repricedIndicator",
] as const;

const figure = z.string().nullish();

/** What the form edits of one period. */
const content = z.object({
  /** A line per action, with tabs between its fields. As text, a large file crosses to a worker without a pause. */
  actions: z.string(),
  marketPrice: figure,
  reserveScarcityPrice: figure,
  buyPriceAdjustment: figure,
  sellPriceAdjustment: figure,
});

const period = content.extend({
  settlementDate: isoDate.optional(),
  settlementPeriod: z.int().optional(),
  /** Used while the form's own are blank. */
  dmat: figure,
  brl: figure,
  par: figure,
  rpar: figure,
  publishedPrice: z
    .string()
    .regex(/^-?\d+\.\d+$/)
    .optional(),
  /** What a change is measured from: today's price when the period was opened and, once it is edited, what it held. */
  openedPrice: z
    .string()
    .regex(/^-?\d+\.\d+$/)
    .optional(),
  opened: content.optional(),
});
export type Period = z.output<typeof period>;

const terms = z.object({
  /** Work that was saved without any is the annex's. */
  rules: z.enum(["today", "annex"]).default("annex"),
  dmat: z.string(),
  brl: z.string(),
  par: z.string().default(""),
  rpar: z.string().default(""),
});
export type Terms = z.output<typeof terms>;

export const savedTagging = terms
  .extend({ periods: z.array(period), selected: z.int().min(0), origins: originsSchema })
  .refine(({ periods, selected }) => selected < periods.length, { path: ["selected"] });
export type SavedTagging = z.output<typeof savedTagging>;

export const SAVE_FORMAT = { id: "tagging", version: 1, schema: savedTagging };

/** A period as the form holds it. */
export interface TypedPeriod extends Record<PeriodPrice, string> {
  actions: TypedRow[];
}

export function packActions(
  actions: Partial<Record<(typeof ACTION_KEYS)[number], string | number | boolean | null>>[],
): string {
  const line = (action: (typeof actions)[number]): string =>
    ACTION_KEYS.map((key) => {
      const value = action[key] ?? "";
      if (typeof value === "boolean") return value ? "Yes" : key === "repricedIndicator" ? "No" : "";
      return String(value).replace(/[\t\n]/g, " ");
    }).join("\t");
  return actions
    .map(line)
    .filter((text) => text.trim() !== "")
    .join("\n");
}

export function unpackActions({ actions }: Pick<Period, "actions">): TypedRow[] {
  return (actions ? actions.split("\n") : []).map((line) => {
    const fields = line.split("\t");
    return Object.fromEntries(ACTION_KEYS.map((key, index) => [key, fields[index] ?? ""]));
  });
}

export function pricesOf(source: Partial<Record<PeriodPrice, string | null>>): Record<PeriodPrice, string> {
  return Object.fromEntries(PERIOD_PRICES.map((key) => [key, source[key] ?? ""])) as Record<
    PeriodPrice,
    string
  >;
}

export function typedPeriod(period: Period): TypedPeriod {
  return { ...pricesOf(period), actions: unpackActions(period) };
}

/** Elexon's price is its loss-adjusted cost over its loss-adjusted volume, plus an adjuster. */
function publishedPriceOf({
  actions,
  buyPriceAdjustment,
  sellPriceAdjustment,
}: StackPeriod): string | undefined {
  const volume = sum(actions.flatMap(({ tlmAdjustedVolume }) => tlmAdjustedVolume ?? []));
  const costs = actions.flatMap(({ tlmAdjustedCost }) => tlmAdjustedCost ?? []);
  if (volume.isZero() || costs.length === 0) return undefined;
  const adjuster = (volume.gt(0) ? buyPriceAdjustment : sellPriceAdjustment) ?? 0;
  return sum(costs).div(volume).plus(adjuster).toFixed(6);
}

export function packPeriod(read: StackPeriod): Period {
  return { ...read, actions: packActions(read.actions), publishedPrice: publishedPriceOf(read) };
}

export function isEditable({ actions }: Period): boolean {
  return actions.split("\n", MAX_EDITABLE_ACTIONS + 1).length <= MAX_EDITABLE_ACTIONS;
}

/** The period with what was typed, or the very same one if nothing differs. */
export function withEdits(period: Period, typed: TypedPeriod): Period {
  const editable = isEditable(period);
  const before = {
    ...pricesOf(period),
    actions: editable ? packActions(unpackActions(period)) : period.actions,
  };
  const after = { ...pricesOf(typed), actions: editable ? packActions(typed.actions) : period.actions };
  if (JSON.stringify(before) === JSON.stringify(after)) return period;
  return { ...period, ...after, opened: period.opened ?? before };
}

export function withoutEdits({ opened, ...period }: Period): Period {
  return { ...period, ...opened };
}

/** 1 Apr 2021, period 14 */
export function periodName(
  { settlementDate, settlementPeriod }: Pick<Period, "settlementDate" | "settlementPeriod">,
  index: number,
): string {
  if (settlementDate === undefined) return `Period ${settlementPeriod ?? index + 1}`;
  return formatDate(settlementDate) + (settlementPeriod === undefined ? "" : `, period ${settlementPeriod}`);
}
