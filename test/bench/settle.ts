import { eachDay } from "@/lib/exact/dates";
import { storePoolDays } from "@/lib/ledger/delivery/pool-prices";
import { issueStatements } from "@/lib/operations/statements/issue-statements";
import { db, transaction } from "@/lib/platform/db";
import { daySpan } from "@/lib/settlement/periods";
import type { DayPeriod } from "@/lib/settlement/pool-days";
import { until } from "@/test/support/client";
import { saveMonthOfPrices, tradedRound } from "@/test/support/delivery";
import { at, everyCell } from "@/test/support/scenario";
import { suppliers, timeMs } from "./measure";

const NOW = at("2012-01-09 10:00");
const priceAt = (index: number) => `${20 + ((index * 7919) % 130)}.${(index * 31) % 100}`;

/** Half-hourly, a year at a time, up to the middle of 2011. */
export async function storeTenYearsOfPrices() {
  for (let year = 2001; year < 2011; year += 1) {
    const changes = eachDay(`${year}-07-01`, `${year + 1}-06-30`).map((date) => {
      const { from, to } = daySpan(date);
      const periods = Array.from({ length: (to - from) / 1_800_000 }, (_, index): DayPeriod => [
        index * 30,
        30,
        priceAt(index + year),
      ]);
      return { held: undefined, day: { date, periods } };
    });
    await transaction((tx) => storePoolDays(tx, at("2011-07-01 09:00"), changes, { source: "Benchmark" }));
  }
}

const undrawn = () => db().statement.count({ where: { pdf: null } });

/** Every supplier has a trade in each product. The wait for drawing to start is left out of its time. */
async function monthMs(count: number) {
  const { roundId } = await tradedRound(suppliers(count, { mw: everyCell("100") }), everyCell("10"));
  // Drawing thousands of letters first would only make the run longer.
  await db().letter.updateMany({ where: { pdf: null }, data: { pdf: new Uint8Array(1) } });

  const settleMs: number[] = [];
  for (const month of ["2011-10", "2011-11"]) {
    settleMs.push(await timeMs(() => issueStatements(NOW, { roundId, month })));
    await until("the statements are drawn", async () => (await undrawn()) === 0, 600_000);
  }

  await issueStatements(NOW, { roundId, month: "2011-12" });
  const drawn = () => db().statement.count({ where: { roundId, month: "2011-12", pdf: { not: null } } });
  await until("drawing starts", async () => (await drawn()) > 0, 600_000);
  const drawMs = await timeMs(() => until("drawing ends", async () => (await drawn()) === count, 600_000));
  return { settleMs: Math.min(...settleMs), drawMs };
}

export async function benchSettle([few, many] = [20, 200]) {
  for (const month of ["2011-10", "2011-11", "2011-12"]) await saveMonthOfPrices(NOW, month, priceAt);
  const [small, large] = [await monthMs(few), await monthMs(many)];
  return {
    settleGrowth: large.settleMs / small.settleMs,
    settleVsDraw: large.settleMs / large.drawMs,
    settle20Ms: small.settleMs,
    settle200Ms: large.settleMs,
    draw200Ms: large.drawMs,
  };
}
