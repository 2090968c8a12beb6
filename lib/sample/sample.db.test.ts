import { beforeAll, expect, test } from "vitest";
import { sum } from "@/lib/exact/decimal";
import { toIrishTime } from "@/lib/exact/irish-time";
import { contextAt } from "@/lib/ledger/base/context";
import { loadPool } from "@/lib/ledger/positions/pool";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipants } from "@/lib/ledger/suppliers/load-participants";
import { listDuties } from "@/lib/operations/duties/duties";
import { listMarginRuns } from "@/lib/operations/margin/get-margin";
import { checkRound } from "@/lib/operations/reports/check-round";
import { listDeliveryMonths } from "@/lib/operations/statements/list-statements";
import { deskClock } from "@/lib/platform/clock";
import { db } from "@/lib/platform/db";
import { calcSubscription } from "@/lib/rules/calc";
import { ADJUSTMENT_NAMES } from "@/lib/rules/explain";
import { poolMw } from "@/lib/rules/pool";
import { SAMPLE_DESK, sampleTrader } from "@/lib/sample-data/people";
import { SAMPLE_SUPPLIERS } from "@/lib/sample-data/suppliers";
import { moveSampleClock, resetSample } from "./controls";
import { prepareInstallation } from "./prepare-installation";

const roundId = "2011-12";
const as = async (actor) => contextAt(actor, (await deskClock()).now());

async function clockShows() {
  const { date, time } = toIrishTime((await deskClock()).now());
  return `${date} ${time.slice(0, 4)}`;
}

beforeAll(() => prepareInstallation("sample"), 60_000);

test("the sample opens on a trading morning with three confirmed days behind it, and is never live", async () => {
  expect(await clockShows()).toBe("2011-06-30 09:1");
  expect(await db().tradingDay.count({ where: { status: "confirmed" } })).toBe(3);
  await expect(prepareInstallation("live")).rejects.toThrow("holds the sample round");
});

test("moving the clock elects for the other suppliers, never for one's own, and only forwards", async () => {
  const trader = sampleTrader(SAMPLE_SUPPLIERS[0]);
  await moveSampleClock(await as(trader), { to: "close" });
  const elections = await db().election.findMany({ where: { date: "2011-06-30" } });
  expect(elections.map(({ supplierId }) => supplierId).sort()).toEqual(["BIRCH", "HAZEL", "ROWAN", "YEW"]);
  await expect(moveSampleClock(await as(trader), { to: "close" })).rejects.toThrow("already past");
});

test(
  "a whole round's stored results equal calc subscription, and meet every rule",
  { timeout: 120_000 },
  async () => {
    await moveSampleClock(await as(SAMPLE_DESK), { to: "end" });
    const round = await loadRound(db(), roundId);
    const rows = await db().election.findMany({ orderBy: { sequence: "asc" }, include: { trades: true } });
    const result = calcSubscription({
      round: round.terms,
      suppliers: await loadParticipants(db(), roundId),
      elections: rows.map((row) => ({
        id: row.reference,
        supplier: row.supplierId,
        receivedAt: row.receivedAt.toISOString(),
        percent: row.percent,
      })),
    });

    expect(result.elections).toMatchObject(
      rows.map((row) => ({ id: row.reference, refusal: row.refusal, lines: row.sharedLines ?? row.lines })),
    );
    expect(result.supplementalPoolMw).toEqual(poolMw(await loadPool(db(), round)));
    const lines = result.elections.flatMap(({ id, lines }) => lines.map((line) => ({ id, ...line })));
    const traded = rows
      .flatMap(({ trades }) => trades)
      .map((t) => [t.electionReference, t.product, t.quarter, t.mw.toFixed(3), t.coverEur.toFixed(2)].join());
    expect(traded.sort()).toEqual(
      lines
        .filter(({ mw }) => mw !== "0.000")
        .map((l) => [l.id, l.product, l.quarter, l.mw, l.cover].join())
        .sort(),
    );
    expect(await db().letter.count()).toBe(traded.length);
    expect(new Set(lines.flatMap(({ adjustments }) => adjustments))).toEqual(
      new Set(Object.keys(ADJUSTMENT_NAMES)),
    );
    expect(
      new Set((await listDuties(await as(SAMPLE_DESK), { roundId })).map(({ status }) => status)),
    ).toEqual(new Set(["Done"]));
  },
);

test("it moves on through delivery to the last statement, with calls and a revision on the way", async () => {
  await moveSampleClock(await as(SAMPLE_DESK), { to: "delivered" });
  const desk = await as(SAMPLE_DESK);
  const months = await listDeliveryMonths(desk, { roundId });
  expect(months.map(({ status }) => status)).toEqual(Array(12).fill("Paid"));
  const traded = await db().trade.aggregate({ _sum: { mwh: true } });
  expect(sum(months.map(({ mwh }) => mwh)).toFixed()).toBe(traded._sum.mwh.toFixed());
  expect(await db().statement.count({ where: { version: 2 } })).toBe(SAMPLE_SUPPLIERS.length);
  const { runs, calls } = await listMarginRuns(desk, { roundId });
  expect([runs.length, ...new Set(calls.map(({ status }) => status))]).toEqual([14, "met"]);
  expect(new Set((await listDuties(desk, { roundId })).map(({ status }) => status))).toEqual(
    new Set(["Done"]),
  );
  expect(await checkRound(desk, { roundId })).toMatchObject({ agrees: true });
});

test("a reset goes back to the opening morning", { timeout: 60_000 }, async () => {
  await resetSample(await as(SAMPLE_DESK), {});
  expect(await clockShows()).toBe("2011-06-30 09:1");
  expect(await db().election.count({ where: { date: { gt: "2011-06-30" } } })).toBe(0);
  expect([await db().poolPriceDay.count(), await db().statement.count()]).toEqual([0, 0]);
});
