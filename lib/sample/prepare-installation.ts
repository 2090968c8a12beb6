import { randomBytes } from "node:crypto";
import { InputError } from "@/lib/exact/input-error";
import { db } from "@/lib/platform/db";
import type { Mode } from "@/lib/platform/generated/enums";
import { loadSample } from "./load-sample";
import { setSampleClock } from "./sample-clock";

const WRONG_MODE: Record<Mode, string> = {
  sample:
    "This database holds the sample round, so it cannot be started with --live. Use another database for a live desk.",
  live: "This database holds a live desk, so it cannot hold the sample round. Start it with --live.",
};

/** Later than the last tick that noted the clock, so that the clock never runs backwards. */
const RESUME_MARGIN_MS = 5000;

/** Gives a new database its mode, which it keeps for life, and its secret. */
export async function prepareInstallation(mode: Mode): Promise<void> {
  await db().installation.createMany({
    data: { mode, secret: randomBytes(32).toString("base64url") },
    skipDuplicates: true,
  });
  const installation = await db().installation.findFirstOrThrow();
  if (installation.mode !== mode) throw InputError.at("", WRONG_MODE[installation.mode]);
  if (mode === "live") return;
  // The clock is first noted when loading ends, so a load that was cut short starts again.
  const { clockSeenAt } = installation;
  await (clockSeenAt ? setSampleClock(new Date(clockSeenAt.getTime() + RESUME_MARGIN_MS)) : loadSample());
}
