import { deskClock } from "@/lib/platform/clock";
import { db } from "@/lib/platform/db";

/** From this moment the sample's clock runs at the usual speed. */
export async function setSampleClock(at: Date): Promise<void> {
  await db().installation.updateMany({
    where: { mode: "sample" },
    data: { clockOffsetMs: at.getTime() - Date.now() },
  });
}

/** Records where the clock stands, so that the round does not run on while the app is stopped. */
export async function noteSampleClock(): Promise<void> {
  if ((await deskClock()).mode === "live") return;
  await db().$executeRaw`
    UPDATE "Installation" SET "clockSeenAt" = to_timestamp((${Date.now()}::bigint + "clockOffsetMs") / 1000.0)
    WHERE "clockSeenAt" IS NOT NULL`;
}
