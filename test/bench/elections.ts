import { Agent } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { SYSTEM } from "@/lib/ledger/base/actor";
import { runSchedule } from "@/lib/ledger/schedule/run-schedule";
import { db } from "@/lib/platform/db";
import { tradingDays } from "@/lib/rules/calendar";
import { termsSchema } from "@/lib/rules/terms-schema";
import { commandCall, electionCall, jsonOf, send, sessionFor, tokenFor } from "@/test/support/client";
import type { Desk } from "@/test/support/desk";
import { at, DESK_USER, everyCell, openTestRound, trader, type TestRound } from "@/test/support/scenario";
import { median, percentile, perSecond, suppliers, timeMs } from "./measure";
import { sqlFloorPerSecond } from "./sql-floor";

const SUPPLIERS = 500;
const WARM_UP_DAYS = 5;
const EMPTY_REQUESTS = 1500;
const RUSH_DATE = "2011-07-18";
/** Of the last five seconds. The last tenth is left for the load generator, whose own timers run late. */
const RUSH_MS = 4900;
const CLOSE_MS = 5020;
const PAGE_READERS = 10;

type Token = Record<string, string>;

/** Whatever the schedule would do on the way is done first, so that it falls in no measurement. */
async function moveTo(desk: Desk, when: string) {
  await runSchedule(at(when, SYSTEM), new Date(0));
  await desk.setTime(at(when).arrivedAt);
}

/** A supplier has one accepted election a day, so each of ten days measures 500 of them beside the empty route. */
async function throughput(desk: Desk, round: TestRound, tokens: Token[]) {
  const days = [];
  for (const { date } of tradingDays(termsSchema.parse({})).slice(0, 10)) {
    await moveTo(desk, `${date} 09:00`);
    const agent = new Agent({ keepAlive: true, maxSockets: 10 });
    const ping = (port: number) =>
      perSecond(EMPTY_REQUESTS, async () => jsonOf(await send(port, { path: "/api/ping" }, { agent })));
    const [bare, empty] = [await ping(desk.webPort()), await ping(desk.port)];
    const percent = everyCell("10");
    const elections = await perSecond(SUPPLIERS, async (index) => {
      const { status, bytes } = await send(
        desk.port,
        electionCall(tokens[index], round.roundId, percent, date),
        { agent },
      );
      if (status !== 201) throw new Error(bytes.toString());
    });
    agent.destroy();
    await round.closeThrough(date);
    if ((await db().trade.count({ where: { date } })) !== SUPPLIERS * 10)
      throw new Error(`Not every election of ${date} was accepted`);
    days.push({ bare, empty, elections });
  }
  const measured = days.slice(WARM_UP_DAYS);
  return {
    submitVsEmptyRoute: median(measured.map(({ empty, elections }) => elections / empty)),
    // The same with the empty route asked behind the front, which then slows only the elections.
    submitVsBareRoute: median(measured.map(({ bare, elections }) => elections / bare)),
    electionsPerSecond: median(measured.map(({ elections }) => elections)),
    emptyRoutePerSecond: median(measured.map(({ empty }) => empty)),
  };
}

/** Elections from 10:59:55, each on a new connection, and the desk's close at 11:00 sharp, while pages are read flat out. */
async function rush(desk: Desk, { roundId }: TestRound, tokens: Token[]) {
  await moveTo(desk, `${RUSH_DATE} 10:45`);
  const session = await sessionFor(DESK_USER);
  const page = { path: "/supplier", headers: await sessionFor(trader("S0")) };
  const percent = everyCell("20");
  const startsMs = performance.now() + 2000;
  await desk.setTime(at(`${RUSH_DATE} 10:59:53`).arrivedAt);
  const after = (ms: number) => sleep(startsMs + ms - performance.now());

  const agent = new Agent({ keepAlive: true });
  const reading = Array.from({ length: PAGE_READERS }, async () => {
    while (performance.now() < startsMs + CLOSE_MS) await send(desk.port, page, { agent });
  });
  const sent = tokens.map(async (token, index) => {
    await after((index * RUSH_MS) / tokens.length);
    return timeMs(() => send(desk.port, electionCall(token, roundId, percent, "rush")).then(jsonOf));
  });
  const closed = after(CLOSE_MS).then(() =>
    send(desk.port, commandCall(session, "closeDay", { roundId, date: RUSH_DATE })),
  );
  const outcomes = await Promise.allSettled(sent);
  jsonOf(await closed);
  await Promise.all(reading);
  agent.destroy();

  const shares = await db().trade.groupBy({
    by: ["supplierId"],
    where: { date: RUSH_DATE, percent: "0.1" },
    _count: true,
  });
  const whole = new Set(shares.filter(({ _count }) => _count === 10).map(({ supplierId }) => supplierId));
  const latencies = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? outcome.value : []));
  return {
    rushLost: outcomes.filter(({ status }, index) => status === "rejected" || !whole.has(`S${index}`)).length,
    rushP50Ms: percentile(latencies, 0.5),
    rushP99Ms: percentile(latencies, 0.99),
  };
}

export async function benchElections(desk: Desk) {
  // As many again are new entrants, who join for the rush.
  const field = {
    ...suppliers(2 * SUPPLIERS, { mw: everyCell("1000"), newEntrant: true }),
    ...suppliers(SUPPLIERS, { mw: everyCell("100") }),
  };
  const round = await openTestRound({ ...field, IDLE: { mw: everyCell("2000") } });
  const tokens = [];
  for (const id of Object.keys(field)) tokens.push(await tokenFor(trader(id)));
  const rates = await throughput(desk, round, tokens);
  const sqlFloor = await sqlFloorPerSecond(desk.databaseUrl);
  await round.closeThrough("2011-07-11");
  return { ...rates, sqlFloorPerSecond: sqlFloor, ...(await rush(desk, round, tokens)) };
}
