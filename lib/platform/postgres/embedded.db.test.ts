import fs from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { temporaryFolder } from "@/test/support/desk";
import { withConnection } from "./connect";
import { runningUrl, startEmbeddedPostgres } from "./embedded";

// The temporary folder is private, so under root this also shows that Postgres needs no way through its parents.
const parent = temporaryFolder();
const folder = path.join(parent, "a folder with spaces", "live");
const lockFile = path.join(folder, "postmaster.pid");
const query = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);

afterAll(() => fs.rmSync(parent, { recursive: true }));

describe("the embedded Postgres", () => {
  it("is durable, speaks UTF-8, and admits only loopback with the password", async () => {
    const { url, stop } = await startEmbeddedPostgres(folder);
    const settings = await query(
      url,
      "SELECT setting FROM pg_settings WHERE name IN ('fsync', 'listen_addresses', 'server_encoding') ORDER BY name",
    );
    expect(settings.map(({ setting }) => setting)).toEqual(["on", "127.0.0.1", "UTF8"]);
    await expect(query(Object.assign(new URL(url), { password: "x" }).href, "")).rejects.toThrow(
      "password is wrong",
    );
    await stop();
    expect(await runningUrl(folder)).toBeUndefined();
  });

  it("comes back at the same address, with its data, after it is killed", async () => {
    const { url, stop } = await startEmbeddedPostgres(folder);
    await query(url, "CREATE TABLE kept AS SELECT 'Łódź' AS name");
    const pid = () => parseInt(fs.readFileSync(lockFile, "utf8"));
    const killed = pid();
    process.kill(killed, "SIGKILL");
    await expect.poll(() => query(url, "TABLE kept"), { timeout: 60_000 }).toEqual([{ name: "Łódź" }]);
    expect(pid()).not.toBe(killed);
    await stop();
  });

  it("is not fooled by a lock file whose process id has been reused", async () => {
    const first = await startEmbeddedPostgres(folder);
    const lock = fs.readFileSync(lockFile, "utf8");
    await first.stop();
    fs.writeFileSync(lockFile, lock.replace(/^\d+/, String(process.ppid)));
    const second = await startEmbeddedPostgres(folder);
    expect(await runningUrl(folder)).toBe(second.url);
    await second.stop();
  });

  it("says how to move data that another major version wrote, and leaves it alone", async () => {
    const versionFile = path.join(folder, "PG_VERSION");
    fs.writeFileSync(versionFile, "15\n");
    await expect(startEmbeddedPostgres(folder)).rejects.toThrow(
      /written by Postgres 15.* has Postgres 18.*dc-desk backup.*dc-desk restore/,
    );
    expect(fs.readFileSync(versionFile, "utf8")).toBe("15\n");
  });

  it("leaves alone a folder that holds something else", async () => {
    const other = path.join(parent, "photos");
    fs.mkdirSync(other);
    fs.writeFileSync(path.join(other, "cat.jpg"), "");
    await expect(startEmbeddedPostgres(other)).rejects.toThrow("not a DC Desk database");
    expect(fs.readdirSync(other)).toEqual(["cat.jpg"]);
  });
});
