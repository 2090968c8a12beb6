import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { checkDatabase } from "@/lib/operations/reports/check-database";
import { closeDb } from "@/lib/platform/db";
import { installQueues } from "@/lib/platform/jobs";
import { withConnection } from "@/lib/platform/postgres/connect";
import { migrate } from "@/lib/platform/postgres/migrate";
import { createDatabase } from "../support/database";

/** A file that the release wrote. `fdf0970/record.mjs` tells what is in each. */
export const storedFile = (name: string) => path.join(import.meta.dirname, "fdf0970", name);

export const unzipped = (name: string) => gunzipSync(fs.readFileSync(storedFile(name))).toString();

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
