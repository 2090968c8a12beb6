import path from "node:path";
import { InputError } from "@/lib/exact/input-error";
import { config } from "@/lib/platform/config";
import { dataDirectory } from "@/lib/platform/data-directory";
import { closeDb } from "@/lib/platform/db";
import type { Mode } from "@/lib/platform/generated/enums";
import { clusterExists } from "@/lib/platform/postgres/cluster";
import { withConnection } from "@/lib/platform/postgres/connect";
import { runningUrl, startEmbeddedPostgres } from "@/lib/platform/postgres/embedded";
import { appliedMigrations, pendingMigrations, readMigrations } from "@/lib/platform/postgres/migrate";
import { SetupError } from "@/lib/platform/setup-error";

/** For `parseArgs`: the flags with which a command is told which embedded database to use. */
export const MODE_FLAGS = { live: { type: "boolean" }, sample: { type: "boolean" } } as const;

export interface ModeFlags {
  live?: boolean;
  sample?: boolean;
}

const MODES: Mode[] = ["live", "sample"];

/** Each mode has an embedded database of its own, so trying the sample never touches a real desk. */
export function embeddedFolder(mode: Mode): string {
  return path.join(dataDirectory(), mode);
}

/** The one that was asked for, or the only one there is, or the only one that is running. */
async function chooseEmbedded(flags: ModeFlags): Promise<Mode> {
  const asked = MODES.filter((mode) => flags[mode]);
  if (asked.length > 1) throw InputError.at("", "Give either --live or --sample, not both.");
  const [mode, another] = (asked.length > 0 ? asked : MODES).filter((each) =>
    clusterExists(embeddedFolder(each)),
  );
  if (!mode) {
    throw new SetupError(
      `There is no ${[...asked, "database"].join(" ")} in ${dataDirectory()}. Set DC_DESK_DATA_DIR or DATABASE_URL as for dc-desk start.`,
    );
  }
  if (!another) return mode;
  const [liveUrl, sampleUrl] = await Promise.all(MODES.map((each) => runningUrl(embeddedFolder(each))));
  if (liveUrl && !sampleUrl) return "live";
  if (sampleUrl && !liveUrl) return "sample";
  throw InputError.at("", `${dataDirectory()} holds two databases. Choose one with --live or --sample.`);
}

/** Runs `work` on a mode's embedded database: the running desk's, or else started for as long as it takes. */
export async function withEmbedded<T>(mode: Mode, work: (databaseUrl: string) => Promise<T>): Promise<T> {
  const running = await runningUrl(embeddedFolder(mode));
  if (running) return work(running);
  const postgres = await startEmbeddedPostgres(embeddedFolder(mode));
  try {
    return await work(postgres.url);
  } finally {
    await postgres.stop();
  }
}

/** Runs `work` on the desk's existing database, whichever version of the schema it has. */
export async function withDatabaseUrl<T>(
  flags: ModeFlags,
  work: (databaseUrl: string) => Promise<T>,
): Promise<T> {
  const { databaseUrl } = config();
  return databaseUrl ? work(databaseUrl) : withEmbedded(await chooseEmbedded(flags), work);
}

/** Runs `work` with `db()` connected to the desk's existing database, which must be of this version. */
export function withDatabase<T>(flags: ModeFlags, work: () => Promise<T>): Promise<T> {
  return withDatabaseUrl(flags, async (databaseUrl) => {
    const applied = await withConnection(databaseUrl, appliedMigrations);
    if (pendingMigrations("This database", applied, readMigrations()).length > 0) {
      throw new SetupError("This database is empty or from an older version. Run dc-desk start on it first.");
    }
    process.env.DATABASE_URL = databaseUrl;
    try {
      return await work();
    } finally {
      await closeDb();
    }
  });
}
