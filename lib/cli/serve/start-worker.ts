import { setTimeout } from "node:timers/promises";
import { present } from "@/lib/exact/collections";
import { systemContext } from "@/lib/ledger/base/context";
import { drawStatements, hasUndrawnStatements } from "@/lib/ledger/delivery/draw-statements";
import { drawLetters, hasUndrawnLetters } from "@/lib/ledger/letters/draw-letters";
import { resumeMail } from "@/lib/ledger/mail/pause";
import { hasMailDue, mailNotices } from "@/lib/ledger/notices/mail-notices";
import { runSchedule } from "@/lib/ledger/schedule/run-schedule";
import { mailPasswordLink } from "@/lib/operations/accounts/forgotten-password";
import { runUploadJob } from "@/lib/operations/uploads/run-upload-job";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/db";
import { enqueue, workQueues } from "@/lib/platform/jobs";
import { log } from "@/lib/platform/log";
import { noteSampleClock } from "@/lib/sample/sample-clock";

const TICK_MS = 2000;

async function keepTime(signal: AbortSignal): Promise<void> {
  let runningSince: Date | null = null;
  while (!signal.aborted) {
    try {
      const context = await systemContext();
      // The sample's clock goes back when it is reset.
      if (!runningSince || context.arrivedAt < runningSince) runningSince = context.arrivedAt;
      // Unsent mail and undrawn letters are rows, so work that a crash cut short is found again here.
      if (await hasMailDue()) await enqueue(db(), "send-mail");
      if (await hasUndrawnLetters()) await enqueue(db(), "draw-letters");
      if (await hasUndrawnStatements()) await enqueue(db(), "draw-statements");
      await noteSampleClock();
      await runSchedule(context, runningSince);
    } catch (error) {
      runningSince = null;
      log.error({ err: error }, "the schedule could not run");
    }
    await setTimeout(TICK_MS, undefined, { signal }).catch(() => undefined);
  }
}

/** Runs the schedule and the job queues until the returned function is called. */
export async function startWorker(): Promise<() => Promise<void>> {
  const stopping = new AbortController();
  const { signal } = stopping;
  // A restart may have mended the settings.
  await resumeMail();
  const stopQueues = await workQueues(present(config().databaseUrl, "a database"), {
    "send-mail": () => mailNotices(signal),
    "password-link": mailPasswordLink,
    "draw-letters": () => drawLetters(signal),
    "draw-statements": () => drawStatements(signal),
    "store-upload": runUploadJob,
  });
  const ticking = keepTime(signal);
  return async () => {
    stopping.abort();
    await Promise.all([ticking, stopQueues()]);
  };
}
