// An election stamped in time may still be on its way to the database, in this app process or another.
import { setTimeout as sleep } from "node:timers/promises";
import { isDeskClock, type Clock } from "@/lib/platform/clock";
import { db } from "@/lib/platform/db";
import { slowestFront } from "@/lib/platform/front/heartbeats";
import { gather } from "@/lib/platform/gather";
import { log } from "@/lib/platform/log";
import { conflict } from "../base/errors";

const POLL_MS = 25;
/** Longer than it takes for a crashed process to be given up. */
const PATIENCE_MS = 30_000;

/** However many wait, they share one query. */
const askShared = gather(() => sleep(POLL_MS), slowestFront);

function isBehind(clock: Clock, closesAt: Date, front: { clearThrough: Date }): boolean {
  // Any other clock acts out a moment, to which no request is on its way.
  return isDeskClock(clock) && front.clearThrough.getTime() + clock.offsetMs < closesAt.getTime();
}

/** True once every election stamped before `closesAt` has been recorded, or is lost for certain. */
export async function areTimelyElectionsIn(clock: Clock, closesAt: Date): Promise<boolean> {
  const front = await slowestFront();
  return !front || !isBehind(clock, closesAt, front);
}

/** Waits until they are. Call it outside any transaction, since they need the round's lock. */
export async function awaitTimelyElections(clock: Clock, closesAt: Date): Promise<void> {
  const endMs = performance.now() + PATIENCE_MS;
  let front = await slowestFront();
  while (front && isBehind(clock, closesAt, front)) {
    if (performance.now() > endMs) {
      log.error(front, "an app process is stuck on an election, or its clock is slow");
      throw conflict(
        "This was not recorded, because an election received in time may still be on its way. Try again. If this lasts, the desk's log names the app process at fault.",
      );
    }
    [front] = await askShared(db(), null);
  }
}
