import { once } from "node:events";
import fs from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { closeDb } from "@/lib/platform/db";
import { freePort } from "@/lib/platform/ports";
import { siblingUrl } from "@/lib/platform/postgres/connect";
import { migrate, readMigrations } from "@/lib/platform/postgres/migrate";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { createDatabase } from "@/test/support/database";
import { runCommand, temporaryFolder } from "@/test/support/desk";

const folder = temporaryFolder();
const databaseUrl = String(process.env.DATABASE_URL);

afterAll(async () => {
  await closeDb();
  fs.rmSync(folder, { recursive: true });
});

async function refusal(env: Record<string, string>, expectedStatus = 1) {
  const settings = { PORT: String(await freePort()), DC_DESK_DATA_DIR: folder, ...env };
  const { status, stderr } = await runCommand(["start"], settings);
  expect(stderr, "a plain message has no stack trace").not.toMatch(/^\s+at /m);
  expect(status).toBe(expectedStatus);
  return stderr;
}

describe("dc-desk start refuses, in plain words,", () => {
  it("a busy port, before it makes any data", async () => {
    const other = createServer().listen(0, "127.0.0.1");
    await once(other, "listening");
    const { port } = other.address() as AddressInfo;
    expect(await refusal({ PORT: String(port) })).toContain(`Port ${port} is already in use`);
    expect(fs.readdirSync(folder)).toEqual([]);
    other.close();
  });

  it("settings that make no sense", async () => {
    expect(await refusal({ PORT: "http" }, 2)).toContain("PORT: must be a number from 1 to 65535");
  });

  it("a database that cannot be reached, without showing its password", async () => {
    const port = await freePort();
    const message = await refusal({ DATABASE_URL: `postgresql://desk:hunter2@127.0.0.1:${port}/desk` });
    expect(message).toContain(
      `Cannot reach the database "desk" at 127.0.0.1:${port}: nothing is listening there`,
    );
    expect(message).not.toContain("hunter2");
  });

  it("a wrong password, and a database that does not exist", async () => {
    const wrong = Object.assign(new URL(databaseUrl), { password: "wrong" }).href;
    expect(await refusal({ DATABASE_URL: wrong })).toContain("the user name or password is wrong");
    expect(await refusal({ DATABASE_URL: siblingUrl(databaseUrl, "absent") })).toContain("does not exist");
  });

  it("a data folder that cannot be made", async () => {
    fs.writeFileSync(path.join(folder, "file"), "");
    expect(await refusal({ DC_DESK_DATA_DIR: path.join(folder, "file", "data") })).toContain(
      "Cannot write to",
    );
  });

  it("a database from a newer version", async () => {
    const url = await createDatabase("migrated");
    await migrate(url, [
      ...readMigrations(),
      { name: "99990101000000_future", checksum: "x", sql: "SELECT 1" },
    ]);
    expect(await refusal({ DATABASE_URL: url })).toContain("written by a newer version of DC Desk");
  });

  it("the sample on a live database", async () => {
    await prepareInstallation("live");
    expect(await refusal({ DATABASE_URL: databaseUrl }, 2)).toMatch(/live/);
  });

  it("the sample beyond loopback, unless told to share it", async () => {
    expect(await refusal({ DC_DESK_HOST: "0.0.0.0" }, 2)).toContain("--share-sample");
  });
});
