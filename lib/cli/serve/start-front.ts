import { once } from "node:events";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { config } from "@/lib/platform/config";
import type { FrontOptions, Order, Report } from "@/lib/platform/front/messages";
import { startHeartbeats } from "@/lib/platform/front/heartbeats";
import { log } from "@/lib/platform/log";
import { packagePath } from "@/lib/platform/package-root";
import type { WebServer } from "./web-server";

/** A close at 11:00 sharp waits for the next report of every front. */
const REPORT_MS = 250;

export interface RunningFront {
  /** Rejects if the thread fails. */
  finished: Promise<unknown>;
  stop: () => Promise<void>;
}

/** Opens the desk's port, in a thread that does nothing but stamp requests and pass them to the web server. */
export async function startFront(web: WebServer, isDev: boolean): Promise<RunningFront> {
  const { port, host } = config();
  const options: FrontOptions = { port, host, stampHeader: web.stampHeader, passesUpgrades: isDev };
  // Before the port opens, so that no election is ever held by a front that the others do not know of.
  const heartbeats = await startHeartbeats(`${hostname()} (${host}, port ${port})`, new Date(Date.now()));
  const thread = new Worker(packagePath("dist", "cli", "front.mjs"), {
    workerData: options,
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  const order = (message: Order): void => thread.postMessage(message);
  web.followPort((webPort) => order({ webPort }));
  await once(thread, "message");
  const finished = once(thread, "exit");
  const stopped = new AbortController();
  const { signal } = stopped;

  async function keepReporting(): Promise<void> {
    let wasFailing = false;
    while (!signal.aborted) {
      try {
        order("report");
        const [{ clearThroughMs }] = (await once(thread, "message", { signal })) as [Report];
        await heartbeats.report(new Date(clearThroughMs));
        wasFailing = false;
      } catch (err) {
        if (!wasFailing && !signal.aborted) log.warn({ err }, "the front could not report to the database");
        wasFailing = true;
      }
      await sleep(REPORT_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  const reporting = keepReporting();
  return {
    finished,
    async stop() {
      order("stop");
      await finished.catch(() => undefined);
      stopped.abort();
      await reporting;
      await heartbeats.leave();
    },
  };
}
