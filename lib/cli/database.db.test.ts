import fs from "node:fs";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { runningUrl, startEmbeddedPostgres } from "@/lib/platform/postgres/embedded";
import { temporaryFolder } from "@/test/support/desk";
import { embeddedFolder, withDatabase, withDatabaseUrl, withEmbedded, type ModeFlags } from "./database";

const folder = temporaryFolder();

const chosen = (flags: ModeFlags) =>
  withDatabaseUrl(flags, async (url) =>
    (await runningUrl(embeddedFolder("live"))) === url ? "live" : "sample",
  );

beforeAll(() => {
  vi.stubEnv("DATABASE_URL", "");
  vi.stubEnv("DC_DESK_DATA_DIR", folder);
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

it("a command that reads the desk makes no database where there is none", async () => {
  await expect(chosen({})).rejects.toThrow(`There is no database in ${folder}`);
  expect(fs.readdirSync(folder)).toEqual([]);
});

it("it starts the only embedded database, and stops it afterwards", async () => {
  await withEmbedded("sample", async () => undefined);
  expect(await chosen({})).toBe("sample");
  expect(await runningUrl(embeddedFolder("sample"))).toBeUndefined();
  await expect(chosen({ live: true })).rejects.toThrow("There is no live database");
});

it("of two it takes the one asked for, or else the one that is running, and otherwise asks", async () => {
  const live = await startEmbeddedPostgres(embeddedFolder("live"));
  expect(await chosen({})).toBe("live");
  expect(await chosen({ sample: true })).toBe("sample");
  await live.stop();
  await expect(chosen({})).rejects.toThrow("Choose one with --live or --sample");
});

it("it does not work on a database that has not been migrated", async () => {
  await expect(withDatabase({ live: true }, async () => undefined)).rejects.toThrow(
    "Run dc-desk start on it first",
  );
});
