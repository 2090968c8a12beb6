import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export type ShiftedClock = ReturnType<typeof shiftedClock>;

/** The test's end of shifted-clock.mjs. Several desks may share one. */
export function shiftedClock(folder: string) {
  const file = path.join(folder, "clock");
  let offsetMs = 0;
  return {
    file,
    /** Moves the clock of every process that reads it, which then runs on from there. */
    async setTime(to: string | Date) {
      offsetMs = new Date(to).getTime() - Date.now();
      fs.writeFileSync(`${file}.new`, String(offsetMs));
      fs.renameSync(`${file}.new`, file);
      await sleep(30);
    },
    nowMs: () => Date.now() + offsetMs,
  };
}
