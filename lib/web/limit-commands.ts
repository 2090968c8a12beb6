import { present } from "@/lib/exact/collections";
import { formatCount, formatNumber } from "@/lib/exact/format";
import type { Context } from "@/lib/ledger/base/context";
import { previewElection } from "@/lib/operations/elections/preview-election";
import { db } from "@/lib/platform/db";
import type { CommandInput } from "./commands";
import { problem } from "./problem";

/** For each person. Elections are counted apart, so that nothing else they do can crowd one out. */
export const COMMANDS_PER_MINUTE = { elections: 30, other: 1200 };

/** In Postgres, so that it holds across processes. It does not wait for the disk: a crash can lose only a count. */
async function countCommand(
  userId: string,
  allowance: string,
): Promise<{ count: number; secondsLeft: number }> {
  const [row] = await db().$queryRaw<{ count: number; secondsLeft: number }[]>`
    INSERT INTO "CommandCount" AS old ("userId", "allowance", "count", "endsAt")
    VALUES (${userId}, ${allowance}, 1, now() + interval '1 minute')
    ON CONFLICT ("userId", "allowance") DO UPDATE SET
      "count" = CASE WHEN old."endsAt" > now() THEN old."count" + 1 ELSE 1 END,
      "endsAt" = CASE WHEN old."endsAt" > now() THEN old."endsAt" ELSE excluded."endsAt" END
    RETURNING "count", LEAST(60, ceil(extract(epoch FROM "endsAt" - now())))::int AS "secondsLeft",
      set_config('synchronous_commit', 'off', true)`;
  return present(row, "a count of commands");
}

async function wouldStand(context: Context, input: unknown): Promise<boolean> {
  if (context.actor.role !== "trader") return false;
  return (await previewElection(context, input as CommandInput<"submitElection">)).refusal === null;
}

/** Counts a browser's command, and gives the refusal if it is one too many. A day's first valid election never is. */
export async function limitCommand(context: Context, name: string, input: unknown): Promise<Response | null> {
  const allowance = name === "submitElection" ? "elections" : "other";
  const most = COMMANDS_PER_MINUTE[allowance];
  const { count, secondsLeft } = await countCommand(context.actor.id, allowance);
  if (count <= most || (allowance === "elections" && (await wouldStand(context, input)))) return null;
  const refusal = problem(
    "too-many-requests",
    `You have sent your ${formatNumber(most)} ${allowance === "other" ? "requests" : allowance} for the minute, so this one was not received. Try again in ${formatCount(secondsLeft, "second")}.`,
  );
  refusal.headers.set("Retry-After", String(secondsLeft));
  return refusal;
}
