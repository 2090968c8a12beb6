import { describe, expect, it } from "vitest";
import { createDatabase } from "@/test/support/database";
import { siblingUrl, withConnection } from "./connect";
import { appliedMigrations, migrate, readMigrations } from "./migrate";

const migration = (name: string, sql: string) => ({ name, sql, checksum: `sum of ${name}` });
const first = migration("1_first", "CREATE TABLE a (n int)");
const second = migration("2_second", "CREATE TABLE b (n int)");

const history = async (url: string) => (await withConnection(url, appliedMigrations)).map(({ name }) => name);

describe("migrating", () => {
  it("applies each migration once, though several processes start together", async () => {
    const url = await createDatabase("empty");
    const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
    expect(applied.flat()).toEqual(readMigrations().map(({ name }) => name));
  });

  it("applies only what an upgrade adds", async () => {
    const url = await createDatabase("empty");
    await migrate(url, [first]);
    expect(await migrate(url, [first, second])).toEqual(["2_second"]);
  });

  it("undoes the whole of a migration that fails, and keeps the earlier ones", async () => {
    const url = await createDatabase("empty");
    const broken = migration("2_second", "CREATE TABLE b (n int); SELECT 1 / 0");
    await expect(migrate(url, [first, broken])).rejects.toThrow(
      "2_second failed and was undone: division by zero",
    );
    expect(await history(url)).toEqual(["1_first"]);
    expect(await migrate(url, [first, second])).toEqual(["2_second"]);
  });

  it("refuses a database from a newer version, and changes nothing", async () => {
    const url = await createDatabase("empty");
    await migrate(url, [second]);
    await expect(migrate(url, [first])).rejects.toThrow(/newer version of DC Desk.*2_second/);
    expect(await history(url)).toEqual(["2_second"]);
  });

  it("refuses a migration that was edited after it was applied", async () => {
    const url = await createDatabase("empty");
    await migrate(url, [first]);
    await expect(migrate(url, [{ ...first, checksum: "edited" }])).rejects.toThrow("different copy");
  });

  it("refuses a database that cannot hold every name", async () => {
    const url = await createDatabase("empty");
    await withConnection(url, (client) =>
      client.query(
        "CREATE DATABASE latin TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'",
      ),
    );
    await expect(migrate(siblingUrl(url, "latin"))).rejects.toThrow("encoding is LATIN1");
  });
});
