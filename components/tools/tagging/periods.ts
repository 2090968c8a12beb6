import { z } from "zod";
import { ANNEX_VOLUMES } from "@/lib/calculators/tagging/elexon";
import { formatDate } from "@/lib/exact/format";
import { isoDate } from "@/lib/exact/schemas";
import type { StackPeriod } from "@/lib/files/readers/stack";
import type { TypedRow } from "../blank-rows";

/** A period with more actions than this is tagged off the page's thread, and cannot be edited. */
export const MAX_EDITABLE_ACTIONS = 2000;

const ACTION_KEYS = ["id", "bidOfferPairId", "volume", "price", "acceptanceId", ...ANNEX_VOLUMES] as const;

const period = z.object({
  settlementDate: isoDate.optional(),
  settlementPeriod: z.int().optional(),
  /** Used while the form's own are blank. */
  dmat: z.string().nullish(),
  brl: z.string().nullish(),
  /** A line per action, with tabs between its fields. As text, a large file crosses to a worker without a pause. */
  actions: z.string(),
});
export type Period = z.output<typeof period>;

export const savedTagging = z
  .object({ dmat: z.string(), brl: z.string(), periods: z.array(period), selected: z.int().min(0) })
  .refine(({ periods, selected }) => selected < periods.length, { path: ["selected"] });
export type SavedTagging = z.output<typeof savedTagging>;

export interface Terms {
  dmat: string;
  brl: string;
}

export function packActions(
  actions: Partial<Record<(typeof ACTION_KEYS)[number], string | number | null>>[],
): string {
  const line = (action: (typeof actions)[number]): string =>
    ACTION_KEYS.map((key) => String(action[key] ?? "").replace(/[\t\n]/g, " ")).join("\t");
  return actions
    .map(line)
    .filter((text) => text.trim() !== "")
    .join("\n");
}

export function unpackActions({ actions }: Period): TypedRow[] {
  return (actions ? actions.split("\n") : []).map((line) => {
    const fields = line.split("\t");
    return Object.fromEntries(ACTION_KEYS.map((key, index) => [key, fields[index] ?? ""]));
  });
}

export function packPeriod({ actions, ...rest }: StackPeriod): Period {
  return { ...rest, actions: packActions(actions) };
}

export function isEditable({ actions }: Period): boolean {
  return actions.split("\n", MAX_EDITABLE_ACTIONS + 1).length <= MAX_EDITABLE_ACTIONS;
}

/** 1 Apr 2021, period 14 */
export function periodName(
  { settlementDate, settlementPeriod }: Omit<Period, "actions">,
  index: number,
): string {
  if (settlementDate === undefined) return `Period ${settlementPeriod ?? index + 1}`;
  return formatDate(settlementDate) + (settlementPeriod === undefined ? "" : `, period ${settlementPeriod}`);
}
