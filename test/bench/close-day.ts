import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/db";
import { commandCall, jsonOf, send, sessionFor, until } from "@/test/support/client";
import type { Desk } from "@/test/support/desk";
import { at, DESK_USER, everyCell, openTestRound } from "@/test/support/scenario";
import { suppliers, timeMs } from "./measure";

/** From the desk's request to close until the day is confirmed, and until the last letter's PDF is stored. Every supplier trades ten cells. */
async function dayMs(desk: Desk, count: number, date: string) {
  const field = suppliers(count, { mw: everyCell("100") });
  const terms = { window: { first: date, last: date } };
  const round = await openTestRound(field, { terms });
  const day = { roundId: round.roundId, date };
  await Promise.all(Object.keys(field).map((id) => round.elect(id, `${date} 09:00`, everyCell("10"))));
  const session = await sessionFor(DESK_USER);
  const fingerprint = await round.fingerprint(date);
  await desk.setTime(at(`${date} 11:05`).arrivedAt);
  // The close would wait for the front to report since the clock jumped, and that constant would flatter the growth.
  await sleep(1000);
  const closeMs = await timeMs(async () => {
    jsonOf(await send(desk.port, commandCall(session, "closeDay", day)));
    const { letters } = jsonOf(
      await send(
        desk.port,
        commandCall(session, "confirmDay", { ...day, fingerprint, warningsChecked: true }),
      ),
    );
    if (letters !== count * 10) throw new Error(`${letters} letters were issued`);
  });
  const drawMs = await timeMs(() =>
    until(
      "the letters are drawn",
      async () => (await db().letter.count({ where: { pdf: null }, take: 1 })) === 0,
      600_000,
    ),
  );
  return { closeMs, wholeMs: closeMs + drawMs };
}

export async function benchCloseDay(desk: Desk) {
  await dayMs(desk, 20, "2011-06-27");
  const few = await dayMs(desk, 20, "2011-06-28");
  const many = await dayMs(desk, 200, "2011-06-29");
  return {
    closeDayGrowth: many.wholeMs / few.wholeMs,
    closeDay20Ms: few.wholeMs,
    closeDay200Ms: many.wholeMs,
    closeOnlyGrowth: many.closeMs / few.closeMs,
    closeOnly20Ms: few.closeMs,
    closeOnly200Ms: many.closeMs,
  };
}
