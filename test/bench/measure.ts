import { closeDb } from "@/lib/platform/db";
import { connectTo } from "@/test/support/client";
import { startDesk, type Desk } from "@/test/support/desk";
import { at, type TestSupplier } from "@/test/support/scenario";
import { watchMemory } from "./memory";

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values: number[]) => percentile(values, 0.5);

export async function timeMs(work: () => unknown) {
  const startedMs = performance.now();
  await work();
  return performance.now() - startedMs;
}

/** Does `count` pieces of work, ten at a time, and gives how many that is a second. */
export async function perSecond(
  count: number,
  work: (index: number, connection: number) => Promise<unknown>,
) {
  let next = 0;
  const lane = async (_: unknown, connection: number) => {
    while (next < count) await work(next++, connection);
  };
  return count / ((await timeMs(() => Promise.all(Array.from({ length: 10 }, lane)))) / 1000);
}

export function suppliers(count: number, supplier: TestSupplier) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`S${index}`, supplier]));
}

/** Runs some work against a new live desk, with this process's operations pointed at its database. */
export async function withUnwatchedDesk<Result>(work: (desk: Desk) => Promise<Result>) {
  const desk = await startDesk({ mode: "live", time: at("2011-06-24 12:00").arrivedAt });
  try {
    await connectTo(desk.databaseUrl);
    return await work(desk);
  } finally {
    await closeDb();
    await desk.stop();
  }
}

/** Of each desk that `withLiveDesk` has run. */
export const memoryPeaks: { allMb: number; jobsMb: number; webMb: number }[] = [];

/** The same, and its memory counts towards `peakRssMb`. */
export function withLiveDesk<Result>(work: (desk: Desk) => Promise<Result>) {
  return withUnwatchedDesk((desk) => {
    const peak = watchMemory(desk);
    return work(desk).finally(() => memoryPeaks.push(peak()));
  });
}
