import { db } from "./db";
import type { Mode } from "./generated/enums";

export interface Clock {
  now(): Date;
}

export interface DeskClock extends Clock {
  mode: Mode;
  /** The desk's time less the real time. Always 0 when live. */
  offsetMs: number;
}

export function isDeskClock(clock: Clock): clock is DeskClock {
  return "offsetMs" in clock;
}

function shiftedClock(mode: Mode, offsetMs: number): DeskClock {
  return { mode, offsetMs, now: () => new Date(Date.now() + offsetMs) };
}

// A database is live for life, so that answer is only asked for once.
let liveClock: DeskClock | undefined;

export async function deskClock(): Promise<DeskClock> {
  if (liveClock) return liveClock;
  const row = await db().installation.findFirstOrThrow({ select: { mode: true, clockOffsetMs: true } });
  const clock = shiftedClock(row.mode, Number(row.clockOffsetMs));
  if (row.mode === "live") liveClock = clock;
  return clock;
}

export function stoppedClock(at: Date): Clock {
  return { now: () => at };
}
