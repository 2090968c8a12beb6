import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { isoDate, parseInput } from "@/lib/exact/schemas";
import { deliveryMonths, monthOf } from "@/lib/settlement/months";
import type { PoolDayVersion } from "@/lib/settlement/statements";
import { poolDayHash } from "./chain";
import { Difference } from "./difference";
import type { RoundState } from "./round-state";

const poolDayRecord = z.strictObject({
  date: isoDate,
  version: z.int(),
  periods: z.array(z.tuple([z.int(), z.int(), z.string()])),
});

/** The file's pool prices, once each version of each day of delivery has matched its hash in the desk's log. */
export class PoolPriceBook {
  /** In the order of the log. */
  readonly versions: { sequence: number; day: PoolDayVersion }[] = [];

  constructor({ file, terms, desk }: RoundState) {
    const months = new Set(deliveryMonths(terms));
    const stated = (file.delivery?.poolPrices ?? []).map((record) => parseInput(poolDayRecord, record));
    const byHash = new Map(stated.map((day) => [poolDayHash(day), day]));
    const counts = new Map<IsoDate, number>();
    for (const { sequence, date, hash } of desk.poolDays) {
      if (!months.has(monthOf(date))) continue;
      const version = (counts.get(date) ?? 0) + 1;
      counts.set(date, version);
      const day = byHash.get(hash);
      if (day?.date !== date || day.version !== version) {
        throw new Difference(
          `Pool prices ${date} ${version} are not in the file as the desk log recorded them.`,
        );
      }
      this.versions.push({ sequence, day });
    }
  }

  /** The days in force once the desk's chain had reached this entry, in order. */
  daysAt(sequence: number): PoolDayVersion[] {
    const latest = new Map(
      this.versions.filter((one) => one.sequence <= sequence).map(({ day }) => [day.date, day]),
    );
    return [...latest.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
  }
}
