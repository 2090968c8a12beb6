import { deskClock } from "@/lib/platform/clock";
import { db } from "@/lib/platform/db";
import { realNowMs } from "@/lib/platform/real-time";

/** From this moment the sample's clock runs at the usual speed. */
export async function setSampleClock(at: Date): Promise<void> {
  await db().installation.updateMany({
    where: { mode: "sample" },
    data: { clockOffsetMs: at.getTime() - realNowMs() },
  });
}

/** Records where the clock stands, so that the round does not run on while the app is stopped. */
export async function noteSampleClock(): Promise<void> {
  if ((await deskClock()).mode === "live") return;
  await db().$executeRaw`
    UPDATE "Installation" SET "clockSeenAt" = to_timestamp((${realNowMs()}::bigint + "clockOffsetMs") / 1000.0)
    WHERE "clockSeenAt" IS NOT NULL`;
}
