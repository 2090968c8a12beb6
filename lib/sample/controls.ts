import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { DESK, EVERYONE } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { toLoadedRound } from "@/lib/ledger/rounds/load-round";
import { operation } from "@/lib/operations/operation";
import { deskClock } from "@/lib/platform/clock";
import { db, transaction } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { SAMPLE_ROUND_ID } from "@/lib/sample-data/round";
import { clockStops, STOP_NAMES, type Stop } from "./clock-stops";
import { loadSample } from "./load-sample";
import { storeSampleQuotes } from "./sample-quotes";
import { playScript } from "./script";

/** On a live desk these commands do not exist. */
async function requireSample(): Promise<void> {
  if ((await deskClock()).mode !== "sample") found(null, "command");
}

/** The script runs in many transactions. This one only holds the lock that keeps a second run out. */
function alone(work: () => Promise<void>): Promise<void> {
  return transaction(async (tx) => {
    const [row] = await tx.$queryRaw<
      { free: boolean }[]
    >`SELECT pg_try_advisory_xact_lock(hashtextextended('sample', 0)) AS "free"`;
    if (!row?.free) throw conflict("The sample is being moved on or reset. Try again in a moment.");
    await work();
  });
}

async function stopsAhead(now: Date): Promise<{ stop: Stop; at: Date }[]> {
  const round = await db().round.findUnique({ where: { id: SAMPLE_ROUND_ID } });
  return round ? clockStops(toLoadedRound(round).terms, now) : [];
}

export const listClockStops = operation({
  roles: EVERYONE,
  input: z.object({}),
  run: async ({ clock }) => {
    await requireSample();
    return (await stopsAhead(clock.now())).map(({ stop, at }) => ({
      stop,
      name: STOP_NAMES[stop],
      at: at.toISOString(),
    }));
  },
});

export const moveSampleClock = operation({
  roles: EVERYONE,
  input: z.object({ to: z.enum(Object.keys(STOP_NAMES) as Stop[]), electForMe: z.boolean().default(false) }),
  run: async ({ actor }, { to, electForMe }) => {
    await requireSample();
    await alone(async () => {
      const now = (await deskClock()).now();
      const target = (await stopsAhead(now)).find(({ stop }) => stop === to);
      if (!target) throw conflict("The clock is already past that.");
      const desk = DESK.includes(actor.role) && to === "morning";
      await playScript(now, target.at, { supplierId: electForMe ? null : actor.supplierId, desk });
    });
  },
});

export const resetSample = operation({
  roles: EVERYONE,
  input: z.object({}),
  run: async () => {
    await requireSample();
    await alone(loadSample);
  },
});

export const enterSampleQuotes = operation({
  roles: DESK,
  input: z.object({ date: isoDate }),
  run: async (context, { date }) => {
    await requireSample();
    if (sampleQuotes(date).length === 0) throw conflict("The sample has no quotes for that day.");
    await storeSampleQuotes(context, date);
  },
});
