import { Agent } from "node:http";
import { publishPool } from "@/lib/operations/days/publish-pool";
import { getLetterPdf } from "@/lib/operations/confirmations/letter-pdf";
import { db } from "@/lib/platform/db";
import { connectTo, send, sessionFor } from "@/test/support/client";
import type { Desk } from "@/test/support/desk";
import { at, DESK_USER, everyCell, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { median, suppliers, timeMs } from "./measure";
import { storeTenYearsOfPrices } from "./settle";

const FIELD = suppliers(20, { mw: everyCell("100") });
const PAST_DAYS = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-06-30", "2011-07-01"];
const CURRENT_DAYS = ["2011-07-04", "2011-07-05", "2011-07-06", "2011-07-07", "2011-07-08"];
const NOW = "2011-07-07 09:00";
const HOMES = { "/supplier": trader("S0"), "/desk": DESK_USER, "/regulator": REGULATOR };
const WARM_UP = 40;
const SAMPLES = 80;

/** A round of four days and a supplemental one, played up to NOW with every supplier trading every cell. */
async function playRound(days: string[]) {
  const terms = {
    window: { first: days[0], last: days[3] },
    supplementalWindow: { first: days[4], last: days[4] },
  };
  const round = await openTestRound({ ...FIELD, IDLE: { mw: everyCell("100") } }, { terms });
  for (const date of days.filter((day) => day < NOW.slice(0, 10))) {
    if (date === days[4]) await publishPool(at(`${date} 08:00`), round);
    await Promise.all(Object.keys(FIELD).map((id) => round.elect(id, `${date} 09:00`, everyCell("25"))));
    await round.closeThrough(date);
    await round.confirm(date);
    // History needs letters of the right size, not minutes spent drawing them, so one PDF stands for the rest.
    const { bytes } = await getLetterPdf(at(NOW), { number: `${round.roundId}.S0.0001` });
    await db().letter.updateMany({ where: { pdf: null }, data: { pdf: bytes } });
  }
}

async function withHistory(desk: Desk, rounds: number) {
  await connectTo(desk.databaseUrl);
  if (rounds > 1) await storeTenYearsOfPrices();
  for (let past = 1; past < rounds; past += 1) await playRound(PAST_DAYS);
  await playRound(CURRENT_DAYS);
  await db().$executeRaw`ANALYZE`;
  await desk.setTime(at(NOW).arrivedAt);
  const pages = [];
  for (const [path, actor] of Object.entries(HOMES))
    pages.push({ port: desk.port, path, headers: await sessionFor(actor), ms: [] as number[] });
  return pages;
}

/** Every script that the page names, as sent with gzip, but for the polyfills that no current browser loads. */
async function scriptKb(port: number, headers: Record<string, string>) {
  const html = (await send(port, { path: "/supplier/elect", headers })).bytes.toString();
  if (!html.includes("Check election")) throw new Error("The election page has no form");
  const paths = new Set(
    html.replace(/<script[^>]*noModule[^>]*>/gi, "").match(/\/_next\/static\/[^"\\]+\.js/g),
  );
  const scripts = await Promise.all(
    [...paths].map((path) => send(port, { path, headers: { "Accept-Encoding": "gzip" } })),
  );
  return scripts.reduce((total, { bytes }) => total + bytes.length, 0) / 1000;
}

/** Two desks are asked by turns, so that a change in the machine's speed falls on both. */
export async function benchPages(oneRound: Desk, tenRounds: Desk) {
  const [one, ten] = [await withHistory(oneRound, 1), await withHistory(tenRounds, 10)];
  const agent = new Agent({ keepAlive: true });
  for (let turn = 0; turn < WARM_UP + SAMPLES; turn += 1) {
    for (const page of [...one, ...ten]) {
      const ms = await timeMs(async () => {
        if ((await send(page.port, page, { agent })).status !== 200) throw new Error(`${page.path} failed`);
      });
      if (turn >= WARM_UP) page.ms.push(ms);
    }
  }
  agent.destroy();
  const [homeOneRoundMs, homeTenRoundsMs] = [one, ten].map((pages) =>
    Math.max(...pages.map(({ ms }) => median(ms))),
  );
  return {
    pageGrowth: homeTenRoundsMs / homeOneRoundMs,
    homeOneRoundMs,
    homeTenRoundsMs,
    electionPageKb: await scriptKb(oneRound.port, one[0].headers),
  };
}
