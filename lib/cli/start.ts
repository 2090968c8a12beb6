import { once } from "node:events";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { InputError } from "@/lib/exact/input-error";
import { createSetupLink } from "@/lib/operations/accounts/create-setup-link";
import { CHILD_SCRIPT } from "@/lib/platform/child-process/run-in-child";
import { config } from "@/lib/platform/config";
import { closeDb } from "@/lib/platform/db";
import type { Mode } from "@/lib/platform/generated/enums";
import { installQueues } from "@/lib/platform/jobs";
import { log } from "@/lib/platform/log";
import { isCheckout, packagePath } from "@/lib/platform/package-root";
import { startEmbeddedPostgres } from "@/lib/platform/postgres/embedded";
import { migrate, withMigrationLock } from "@/lib/platform/postgres/migrate";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { embeddedFolder } from "./database";
import { requireFreePort, requireLoopback } from "./serve/check-address";
import { startFront } from "./serve/start-front";
import { startWorker } from "./serve/start-worker";
import { stopSignal } from "./serve/stop-signal";
import { buildWeb, HEAP_FLAG, startWebServer } from "./serve/web-server";

/** What has been started, latest last. Each part is stopped before the parts that it uses. */
type Started = (() => Promise<void>)[];

const FLAGS = {
  live: { type: "boolean", default: false },
  "share-sample": { type: "boolean", default: false },
  dev: { type: "boolean", default: false },
} as const;

async function openDatabase(mode: Mode, started: Started): Promise<void> {
  let { databaseUrl } = config();
  if (!databaseUrl) {
    console.log(`Starting the database in ${embeddedFolder(mode)}…`);
    const postgres = await startEmbeddedPostgres(embeddedFolder(mode));
    started.push(postgres.stop);
    databaseUrl = process.env.DATABASE_URL = postgres.url;
  }
  started.push(closeDb);
  const applied = await migrate(databaseUrl);
  if (applied.length > 0) console.log("Brought the database's tables up to date.");
  if (mode === "sample") console.log("Preparing the sample round…");
  await withMigrationLock(databaseUrl, async () => {
    await installQueues(databaseUrl);
    await prepareInstallation(mode);
  });
}

function readyMessage(mode: Mode, setupPath: string | null): string {
  const { publicUrl, smtpUrl } = config();
  const lines = [`DC Desk is ready at ${publicUrl}`];
  if (mode === "sample")
    lines.push("This is the sample round: its suppliers and their figures are invented.");
  if (setupPath)
    lines.push(`Create the first administrator with this one-time link: ${publicUrl}${setupPath}`);
  if (mode === "live" && !smtpUrl) lines.push("SMTP_URL is not set, so notices appear in the app only.");
  return `\n${lines.join("\n")}\nPress Ctrl-C to stop.\n`;
}

async function serve(mode: Mode, isDev: boolean, signal: AbortSignal, started: Started): Promise<void> {
  // Whatever can be refused quickly is tried before the build, which is slow.
  await requireFreePort();
  await openDatabase(mode, started);
  signal.throwIfAborted();
  if (!isDev) await buildWeb(signal);
  const setupPath = mode === "live" ? await createSetupLink() : null;
  process.env[CHILD_SCRIPT] = packagePath("dist", "cli", "child-process.mjs");
  const web = await startWebServer({ isDev, signal });
  started.push(web.stop);
  // Slipped in before the web server, so that requests end first and jobs second.
  started.splice(-1, 0, await startWorker());
  signal.throwIfAborted();
  await requireFreePort();
  const front = await startFront(web, isDev);
  started.push(front.stop);
  console.log(readyMessage(mode, setupPath));
  await Promise.race([once(signal, "abort"), web.finished, front.finished]);
}

export async function run(args: string[]): Promise<void> {
  const { values: flags } = parseArgs({ args, options: FLAGS });
  if (flags.dev && !isCheckout()) throw InputError.at("--dev", "works only in a checkout of the source");
  // `npm start --live` gives the flag to npm, which hands it on as a setting.
  const mode = flags.live || process.env.npm_config_live === "true" ? "live" : "sample";
  if (mode === "sample" && !flags["share-sample"]) requireLoopback();

  setFlagsFromString(HEAP_FLAG);
  const signal = stopSignal();
  const started: Started = [];
  try {
    await serve(mode, flags.dev, signal, started);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    for (const stop of started.reverse())
      await stop().catch((err: unknown) => log.warn({ err }, "unclean stop"));
  }
  console.log("DC Desk has stopped.");
}
