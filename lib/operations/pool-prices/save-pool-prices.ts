import { z } from "zod";
import { addDays } from "@/lib/exact/dates";
import { isoDate } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { reasonText } from "@/lib/ledger/base/inputs";
import { comparePoolPrices, isChange, loadPoolDays, storePoolDays } from "@/lib/ledger/delivery/pool-prices";
import { monthOf } from "@/lib/settlement/months";
import type { PricePeriod } from "@/lib/settlement/periods";
import { isComplete } from "@/lib/settlement/pool-days";
import { storedPeriodSchema } from "@/lib/settlement/schemas";
import { command } from "../command";
import type { Locks } from "../locks";
import { Work } from "../work";

/** A month of quarter hours. */
export const MAX_PERIODS = 3000;

export interface SavedPoolPrices {
  days: { date: string; added: number; corrected: number; complete: boolean }[];
  /** Months whose statements have been issued, and may now need revising. */
  staleMonths: { roundId: string; month: string }[];
}

async function save(
  { tx, context }: Work,
  periods: PricePeriod[],
  source: string,
  preview = false,
): Promise<SavedPoolPrices> {
  const compared = await comparePoolPrices(tx, context, periods);
  const changes = compared.filter(isChange);
  if (!preview) await storePoolDays(tx, context, changes, { source });
  return {
    days: compared.map(({ day }) => ({
      date: day.date,
      added: day.added,
      corrected: day.corrected,
      complete: isComplete(day),
    })),
    staleMonths: await tx.deliveryMonth.findMany({
      where: { month: { in: changes.map(({ day }) => monthOf(day.date)) }, issuedAt: { not: null } },
      select: { roundId: true, month: true },
    }),
  };
}

const locks = (): Locks => ({ poolPrices: true });

/** Stores all of these prices or none. With `preview`, it only says what it would do. */
export const savePoolPrices = command({
  name: "savePoolPrices",
  roles: DESK,
  input: z.object({
    periods: z.array(storedPeriodSchema).max(MAX_PERIODS),
    source: reasonText.default("Sent by API"),
    preview: z.boolean().default(false),
  }),
  locks,
  change: (work, { periods, source, preview }) => save(work, periods, source, preview),
});

export const correctPoolPrice = command({
  name: "correctPoolPrice",
  roles: DESK,
  input: z.intersection(storedPeriodSchema, z.object({ reason: reasonText })),
  locks,
  change: (work, { reason, ...period }) => save(work, [period], `Entered by the desk: ${reason}`),
});

/** For prices that were stored for the wrong days. */
export const withdrawPoolPrices = command({
  name: "withdrawPoolPrices",
  roles: DESK,
  input: z
    .object({ first: isoDate, last: isoDate, reason: reasonText })
    .refine(({ first, last }) => last >= first && last <= addDays(first, 366), {
      path: ["last"],
      error: "must be the first day, or up to a year after it",
    }),
  locks,
  async change({ tx, context }, { reason, ...span }) {
    const days = (await loadPoolDays(tx, span)).filter(({ periods }) => periods.length > 0);
    if (days.length === 0) throw conflict("Those days have no prices to withdraw.");
    const changes = days.map((held) => ({ held, day: { date: held.date, periods: [] } }));
    await storePoolDays(tx, context, changes, {
      source: `Withdrawn: ${reason}`,
      action: "pool-prices.withdrawn",
    });
  },
});
