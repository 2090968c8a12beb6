// Settings are made by statements, not start-up options: a pooler refuses or drops those, and the address can override them.
import type pg from "pg";
import { SetupError } from "../setup-error";

type Settings = Record<string, string>;

/** Prisma's adapter takes every timestamp for UTC and ISO. A receipt promises that the commit is on disk. */
const MEANING: Settings = { TimeZone: "UTC", DateStyle: "ISO, YMD", synchronous_commit: "on" };

/** Postgres drops a host that has vanished, and so its locks, after about 20 seconds. */
const KEEP_ALIVES: Settings = {
  tcp_keepalives_idle: "10",
  tcp_keepalives_interval: "3",
  tcp_keepalives_count: "3",
  tcp_user_timeout: "20000",
};

/**
 * Keep-alives miss a process that is frozen, or lost behind a pooler. Its transactions end when they fall silent.
 * Those still queuing for a lock must give up too, or each would take it in turn and hold it as long again.
 * So the two together bound the hold-up, at 28 seconds. `transaction` keeps living work clear of both.
 */
export const SERVING: Settings = {
  ...MEANING,
  idle_in_transaction_session_timeout: "20s",
  lock_timeout: "8s",
};

/** A migration, backup or restore takes as long as it takes, whatever the server's defaults. */
export const MAINTENANCE: Settings = {
  ...MEANING,
  idle_in_transaction_session_timeout: "0",
  lock_timeout: "0",
  statement_timeout: "0",
};

export const CLIENT_KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

/** Makes the settings, then reads them back in a statement of its own. A connection that lost one is never used. */
export async function settle(client: pg.ClientBase, settings: Settings): Promise<void> {
  await client.query("SELECT set_config(key, value, false) FROM json_each_text($1)", [
    JSON.stringify({ ...KEEP_ALIVES, ...settings }),
  ]);
  const { rows } = await client.query<{ name: string; value: string }>(
    "SELECT name, current_setting(name) AS value FROM unnest($1::text[]) AS name",
    [Object.keys(settings)],
  );
  const lost = rows.find(({ name, value }) => value !== settings[name]);
  if (lost) {
    throw new SetupError(
      `The database did not keep ${lost.name} at ${settings[lost.name]}: it is ${lost.value}. Connect directly, or through a pooler in session mode.`,
    );
  }
}

/** For a pool that serves the desk. */
export function poolOptions(databaseUrl: string | undefined): pg.PoolConfig {
  return {
    ...CLIENT_KEEP_ALIVE,
    connectionString: databaseUrl,
    connectionTimeoutMillis: 20_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it, though its type says otherwise.
    onConnect: (client) => settle(client, SERVING),
  };
}
