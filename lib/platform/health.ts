import { setTimeout as sleep } from "node:timers/promises";
import { db } from "./db";
import type { Mode } from "./generated/enums";
import { log } from "./log";

export type Health = { status: "ok"; mode: Mode } | { status: "unavailable" };

const PATIENCE_MS = 5_000;

/** Reads from the database every time. A database that hangs counts as down, like one that refuses. */
export async function checkHealth(): Promise<Health> {
  const answered = new AbortController();
  try {
    const row = await Promise.race([
      db().installation.findFirstOrThrow({ select: { mode: true } }),
      sleep(PATIENCE_MS, undefined, { signal: answered.signal }),
    ]);
    if (row) return { status: "ok", mode: row.mode };
    log.error("the database did not answer the health check in time");
  } catch (err) {
    log.error({ err }, "the database failed the health check");
  } finally {
    answered.abort();
  }
  return { status: "unavailable" };
}
