import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { TLSSocket } from "node:tls";
import pg from "pg";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { selfSigned } from "@/test/support/certificate";
import { temporaryFolder } from "@/test/support/desk";
import { closeDb, db, lock, transaction } from "../db";
import { installQueues } from "../jobs";
import { requireOwnSession, withConnection } from "./connect";
import { migrate } from "./migrate";

const direct = new URL(String(process.env.DATABASE_URL));

afterEach(async () => {
  await closeDb();
  vi.unstubAllEnvs();
});

/** Stands between the desk and the test's Postgres, as a pooler does. Gives its address. */
async function relay(serve: (client: net.Socket, server: net.Socket) => void) {
  const listener = net.createServer((client) => {
    const server = net.connect(Number(direct.port), direct.hostname);
    for (const socket of [client, server])
      socket.on("error", () => undefined).on("close", () => [client, server].map((end) => end.destroy()));
    serve(client, server);
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void listener.close());
  return Object.assign(new URL(direct), { port: listener.address().port }).href;
}

function rewriting(change: (sent: string) => string) {
  return relay((client, server) => {
    client.on("data", (bytes) => server.write(change(bytes.toString("latin1")), "latin1"));
    server.pipe(client);
  });
}

describe("a database in Dublin time", () => {
  async function readBack(url: string) {
    await withConnection(direct.href, (client) =>
      client.query(`ALTER DATABASE ${client.database} SET TimeZone = 'Europe/Dublin';
                    ALTER DATABASE ${client.database} SET DateStyle = 'German'`),
    );
    vi.stubEnv("DATABASE_URL", url);
    const [{ at }] = await db().$queryRaw`SELECT '2011-06-27 07:41+00'::timestamptz AS at`;
    return at.toISOString();
  }

  test("reads a receipt back in UTC, though the address asks for another zone", async () => {
    expect(await readBack(`${direct}?options=-c%20TimeZone%3DEurope/Dublin`)).toBe(
      "2011-06-27T07:41:00.000Z",
    );
  });

  test("is sent no start-up options, which a pooler would refuse", async () => {
    const sent = [];
    const url = await rewriting((text) => (sent.push(text), text));
    await migrate(url);
    await installQueues(url);
    expect(await readBack(url)).toBe("2011-06-27T07:41:00.000Z");
    expect(sent.filter((text) => text.includes("\0options\0"))).toEqual([]);
  });

  test("is refused if the zone does not hold", async () => {
    const url = await rewriting((text) => text.replace('"UTC"', '"CET"'));
    await expect(migrate(url)).rejects.toThrow("did not keep TimeZone at UTC: it is CET");
    await expect(readBack(url)).rejects.toThrow("did not keep TimeZone");
  });
});

test("a pooler that moves a client between sessions is refused", async () => {
  const pool = new pg.Pool({ connectionString: direct.href, maxUses: 1 });
  await expect(requireOwnSession(direct.href, pool)).rejects.toThrow("session mode");
  await pool.end();
});

describe("a round's lock", () => {
  const shorten = (tx, name, value) => tx.$executeRaw`SELECT set_config(${name}, ${value}, true)`;

  test("outlives a vanished host by 30 seconds at most, its queued transactions included", async () => {
    const [{ ms, keepAlive }] = await db().$queryRaw`
      SELECT array_agg(setting::int) AS ms, current_setting('tcp_keepalives_idle') AS "keepAlive"
      FROM pg_settings WHERE name IN ('idle_in_transaction_session_timeout', 'lock_timeout')`;
    expect(Math.min(...ms)).toBeGreaterThan(0);
    expect(ms[0] + ms[1]).toBeLessThanOrEqual(30_000);
    expect(keepAlive).toBe("10");
  });

  test("passes to a waiter when its holder falls silent, however often the wait times out", async () => {
    await withConnection(direct.href, async (vanished) => {
      await vanished.query(`BEGIN; SET LOCAL idle_in_transaction_session_timeout = '1s';
                            SELECT pg_advisory_xact_lock(hashtextextended('round', 0))`);
      let attempts = 0;
      await transaction(async (tx) => {
        attempts++;
        await shorten(tx, "lock_timeout", "50ms");
        await lock(tx, "round");
      });
      expect(attempts).toBeGreaterThan(1);
      await expect(vanished.query("COMMIT")).rejects.toThrow();
    });
  });

  test("stays with slow work that is still alive", async () => {
    const held = await transaction(async (tx) => {
      await shorten(tx, "idle_in_transaction_session_timeout", "4s");
      await lock(tx, "round");
      await sleep(4500);
      return tx.$queryRaw`SELECT granted FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()`;
    });
    expect(held).toEqual([{ granted: true }]);
  });
});

test("a self-signed certificate is refused with advice, and the advice works", async () => {
  const { key, cert } = selfSigned();
  const url = await relay((client, server) =>
    client.once("data", () => {
      client.write("S");
      const secure = new TLSSocket(client, { isServer: true, key, cert }).on("error", () => undefined);
      secure.pipe(server).pipe(secure);
    }),
  );
  const file = path.join(temporaryFolder(), "server.pem");
  onTestFinished(() => fs.rmSync(path.dirname(file), { recursive: true }));
  const named = `${url.replace("127.0.0.1", "localhost")}?sslmode=verify-full`;
  await expect(migrate(named)).rejects.toThrow(/self-signed.*sslrootcert=/);
  await expect(migrate(`${named}&sslrootcert=${file}`)).rejects.toThrow(
    `the file ${file}, which cannot be read`,
  );
  fs.writeFileSync(file, cert);
  expect(await migrate(`${named}&sslrootcert=${file}`)).toEqual([]);
});
