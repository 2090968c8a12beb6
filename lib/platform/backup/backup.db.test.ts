import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { drawLetters } from "@/lib/ledger/letters/draw-letters";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { createDatabase } from "@/test/support/database";
import { runCommand, temporaryFolder } from "@/test/support/desk";
import { closeDb, db } from "../db";
import { enqueue } from "../jobs";
import { withConnection } from "../postgres/connect";
import { readMigrations } from "../postgres/migrate";
import { checkBackupFile } from "./backup-file";
import { restoreBackup } from "./restore-backup";
import { takeBackup } from "./take-backup";

const source = String(process.env.DATABASE_URL);
const folder = temporaryFolder();
const file = path.join(folder, "desk.backup");

const query = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);
const restore = async (url: string, from = file) => restoreBackup(url, from, await checkBackupFile(from));
const APP_TABLES =
  "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^_' ORDER BY 1";

/** Every row, constraint, trigger and counter, read without the backup's own code. */
function contents(url: string) {
  return withConnection(url, async (client) => {
    const all = async (sql: string) => (await client.query(sql)).rows;
    await client.query("SET TimeZone = 'UTC'; SET DateStyle = 'ISO'");
    const tables: Record<string, unknown> = {};
    for (const { tablename } of await all(APP_TABLES)) {
      tables[tablename] = await all(`SELECT md5(t::text) FROM "${tablename}" t ORDER BY 1`);
    }
    return {
      tables,
      keys: await all(`SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint
                       WHERE connamespace = 'public'::regnamespace ORDER BY 1, 2`),
      triggers: await all(
        "SELECT pg_get_triggerdef(oid), tgenabled FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1",
      ),
      sequences: await all("SELECT sequencename, last_value FROM pg_sequences ORDER BY 1"),
    };
  });
}

function copyOf(name: string, bytes: Uint8Array | string) {
  fs.writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

const backupText = () => gunzipSync(fs.readFileSync(file)).toString();
const unsealedText = () => backupText().replace(/\{"sha256":"\w+"\}\n$/, "");

/** A changed backup whose checksum is right. */
function resealed(name: string, change: (text: string) => string) {
  const text = change(unsealedText());
  return copyOf(name, gzipSync(`${text}{"sha256":"${createHash("sha256").update(text).digest("hex")}"}\n`));
}

beforeAll(async () => {
  await prepareInstallation("sample");
  await drawLetters(new AbortController().signal);
  await db().installation.updateMany({ data: { sellerAddress: 'Łódź "€"\t\\N\r\n\u2028 😀 \'); --' } });
  await enqueue(db(), "store-upload", { uploadId: "waiting" });
  await enqueue(db(), "store-upload", { uploadId: "running" });
  await enqueue(db(), "store-upload", { uploadId: "done" });
  await query(source, "UPDATE pgboss.job SET state = 'active' WHERE data->>'uploadId' = 'running'");
  await query(source, "UPDATE pgboss.job SET state = 'completed' WHERE data->>'uploadId' = 'done'");
  await takeBackup(source, file);
});

afterAll(async () => {
  await closeDb();
  fs.rmSync(folder, { recursive: true });
});

describe("a backup, restored", () => {
  let target: string;

  // An ordinary owner, on a server with other habits, as at a hosting company.
  beforeAll(async () => {
    const url = new URL(await createDatabase("empty"));
    const name = url.pathname.slice(1);
    await query(
      url.href,
      `CREATE ROLE ${name} LOGIN PASSWORD 'test'; ALTER DATABASE ${name} OWNER TO ${name};
       ALTER DATABASE ${name} SET TimeZone = 'Asia/Kathmandu'; ALTER DATABASE ${name} SET DateStyle = 'German'`,
    );
    target = Object.assign(url, { username: name, password: "test" }).href;
    await restore(target);
  });

  it("has every row, key, trigger and counter of the original", async () => {
    expect(await contents(target)).toEqual(await contents(source));
  });

  it("has each letter byte for byte", async () => {
    const letters = 'SELECT number, pdf FROM "Letter" ORDER BY number';
    const [restored, original] = [await query(target, letters), await query(source, letters)];
    expect(original[0].pdf.subarray(0, 5).toString()).toBe("%PDF-");
    expect(restored.map(({ number, pdf }, index) => [number, pdf.equals(original[index].pdf)])).toEqual(
      original.map(({ number }) => [number, true]),
    );
  });

  it("has the unfinished jobs, ready to run", async () => {
    const jobs =
      "SELECT data->>'uploadId' AS id, state FROM pgboss.job WHERE name = 'store-upload' ORDER BY 1";
    expect(await query(target, jobs)).toEqual([
      { id: "running", state: "retry" },
      { id: "waiting", state: "created" },
    ]);
  });

  it("passes dc-desk verify", async () => {
    expect(await runCommand(["verify"], { DATABASE_URL: target })).toMatchObject({ status: 0 });
  });

  it("is brought up to date if it is from an older version", async () => {
    const url = await createDatabase("empty");
    const later = {
      name: "9999_later",
      checksum: "x",
      sql: 'CREATE TABLE later AS SELECT count(*)::int FROM "Letter"',
    };
    await restoreBackup(url, file, await checkBackupFile(file), [...readMigrations(), later]);
    expect(await query(url, "TABLE later")).toEqual([{ count: await db().letter.count() }]);
  });
});

describe("a restore refuses", () => {
  it("a database that holds anything, and leaves it as it was", async () => {
    const before = await contents(source);
    await expect(restore(source)).rejects.toThrow("never overwrites");
    expect(await contents(source)).toEqual(before);
    const other = await createDatabase("empty");
    await query(other, "CREATE TABLE someone_elses (n int)");
    await expect(restore(other)).rejects.toThrow("never overwrites");
  });

  const flipped = (bytes: Buffer) =>
    bytes.map((byte, index) => (index === bytes.length >> 1 ? byte ^ 1 : byte));

  it.each<[string, () => Uint8Array | string]>([
    ["that is empty", () => ""],
    ["that is something else", () => gzipSync("Date,Fuel\n")],
    ["that is cut short", () => fs.readFileSync(file).subarray(0, -20)],
    ["with one bit changed", () => flipped(fs.readFileSync(file))],
    ["edited and packed again", () => gzipSync(backupText().replace("Łódź", "Lodz"))],
    ["with a row taken out", () => gzipSync(backupText().replace(/\n\[.*/, ""))],
    ["with its checksum taken off", () => gzipSync(unsealedText())],
  ])("a file %s", async (name, bytes) => {
    await expect(checkBackupFile(copyOf(name, bytes()))).rejects.toThrow("is damaged");
  });

  it("a backup from a newer version", async () => {
    const newer = resealed("newer", (text) =>
      text.replace('"migrations":[', '$&{"name":"9999_next","checksum":"x"},'),
    );
    await expect(restore(await createDatabase("empty"), newer)).rejects.toThrow("newer version");
  });

  it("rows that do not hang together, and leaves the database fit for another try", async () => {
    const url = await createDatabase("empty");
    const orphans = resealed("orphans", (text) =>
      text.replace(/(\{"table":"\\"Trade\\"".*\n)(\[.*\n)+/, "$1"),
    );
    await expect(restore(url, orphans)).rejects.toThrow(/foreign key.*Nothing was restored/);
    expect(await query(url, APP_TABLES)).toEqual([]);
    await restore(url);
  });
});

describe("taking a backup", () => {
  it("never replaces a file, and lets only its owner read the new one", async () => {
    await expect(takeBackup(source, file)).rejects.toThrow("already exists");
    expect(fs.statSync(file).mode & 0o077).toBe(0);
  });

  it("names a folder that is missing, and a database with no desk", async () => {
    await expect(takeBackup(source, path.join(folder, "absent", "x"))).rejects.toThrow(
      "no such file or folder",
    );
    await expect(takeBackup(await createDatabase("migrated"), path.join(folder, "x"))).rejects.toThrow(
      "no desk",
    );
  });

  it("sees one instant, though writes go on", async () => {
    // The first table and the last that a backup reads, always written together.
    await query(source, 'CREATE TABLE "AAA" (n int); CREATE TABLE zzz (n int)');
    const busy = path.join(folder, "busy");
    let isDone = false;
    const backup = takeBackup(source, busy).finally(() => (isDone = true));
    await withConnection(source, async (client) => {
      while (!isDone) await client.query('INSERT INTO "AAA" VALUES (1); INSERT INTO zzz VALUES (2)');
    });
    await backup;
    const lines = gunzipSync(fs.readFileSync(busy)).toString().split("\n");
    const [first, last] = ['["1"]', '["2"]'].map((row) => lines.filter((line) => line === row).length);
    expect(first).toBe(last);
    expect((await query(source, "TABLE zzz")).length).toBeGreaterThan(last);
  });
});
