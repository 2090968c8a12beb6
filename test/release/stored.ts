import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { checkDatabase } from "@/lib/operations/reports/check-database";
import { checkBackupFile } from "@/lib/platform/backup/backup-file";
import { restoreBackup } from "@/lib/platform/backup/restore-backup";
import { closeDb } from "@/lib/platform/db";
import { installQueues } from "@/lib/platform/jobs";
import { withConnection } from "@/lib/platform/postgres/connect";
import { migrate } from "@/lib/platform/postgres/migrate";
import { createDatabase } from "../support/database";

/** A file that a release wrote. The `record.mjs` beside it tells what is in it. */
export const storedFile = (name: string, release = "fdf0970") =>
  path.join(import.meta.dirname, release, name);
export const unzipped = (name: string, release?: string) =>
  gunzipSync(fs.readFileSync(storedFile(name, release))).toString();

export async function restored(file: string) {
  const url = await createDatabase("empty");
  await restoreBackup(url, file, await checkBackupFile(file));
  return url;
}

/** The address of a new database that is as the release left it. */
export async function storedDatabase(mode: "live" | "sample") {
  const url = await createDatabase("empty");
  await withConnection(url, (client) => client.query(unzipped(`${mode}.sql.gz`)));
  return url;
}

/** As `dc-desk start` does. `db()` then uses this database. */
export async function upgrade(url: string) {
  await migrate(url);
  await installQueues(url);
  await closeDb();
  process.env.DATABASE_URL = url;
}

export async function expectDatabaseToVerify() {
  const verdicts = await checkDatabase([]);
  expect(verdicts.length).toBeGreaterThan(1);
  expect(verdicts.filter(([, verdict]) => !verdict.agrees)).toEqual([]);
}
