import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type pg from "pg";
import { packagePath } from "../package-root";
import { SetupError } from "../setup-error";
import { requireOwnSession, withConnection } from "./connect";

export interface Migration {
  name: string;
  checksum: string;
  sql: string;
}

export type AppliedMigration = Pick<Migration, "name" | "checksum">;

/** The table and the lock are Prisma's own, so `prisma migrate` agrees with what is done here. */
export const HISTORY_TABLE = "_prisma_migrations";
const MIGRATION_LOCK = 72_707_369;

const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS ${HISTORY_TABLE} (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

export function readMigrations(folder = packagePath("prisma", "migrations")): Migration[] {
  return fs
    .readdirSync(folder)
    .filter((name) => fs.existsSync(path.join(folder, name, "migration.sql")))
    .sort()
    .map((name) => {
      // Git may have changed the line endings, which must not change the checksum.
      const sql = fs.readFileSync(path.join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

export async function appliedMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  const history = await client.query("SELECT 1 WHERE to_regclass($1) IS NOT NULL", [HISTORY_TABLE]);
  if (history.rowCount === 0) return [];
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM ${HISTORY_TABLE}
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows;
}

/** What is still to apply. `subject` names what is refused if it holds a migration that this version does not. */
export function pendingMigrations(
  subject: string,
  applied: AppliedMigration[],
  known: Migration[],
): Migration[] {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours) {
      throw new SetupError(
        `${subject} was written by a newer version of DC Desk, or by another program: it has the migration ${name}. Upgrade DC Desk. Nothing was changed.`,
      );
    }
    if (ours.checksum !== checksum) {
      throw new SetupError(
        `${subject} was made with a different copy of the migration ${name}. Use the version of DC Desk that wrote it. Nothing was changed.`,
      );
    }
  }
  return known.filter(({ name }) => !applied.some((migration) => migration.name === name));
}

/** Processes that start together set the database up one at a time. The lock ends with the connection. */
export function withMigrationLock<T>(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  return withConnection(databaseUrl, async (client) => {
    await requireOwnSession(databaseUrl, client);
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
    return work(client);
  });
}

/** Call inside a transaction. */
export async function applyMigration(client: pg.Client, { name, checksum, sql }: Migration): Promise<void> {
  try {
    await client.query(CREATE_HISTORY);
    await client.query(sql);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SetupError(`The migration ${name} failed and was undone: ${reason}`, { cause });
  }
  await client.query(
    `INSERT INTO ${HISTORY_TABLE} (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), checksum, name],
  );
}

/** Any other encoding would refuse or garble a supplier's name long after the first start. */
export async function requireUtf8(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>("SHOW server_encoding");
  const encoding = rows[0]?.server_encoding;
  if (encoding !== "UTF8") {
    throw new SetupError(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

/** Applies what is pending, each in a transaction of its own, and gives their names. */
export function migrate(databaseUrl: string, known: Migration[] = readMigrations()): Promise<string[]> {
  return withMigrationLock(databaseUrl, async (client) => {
    await requireUtf8(client);
    const pending = pendingMigrations("This database", await appliedMigrations(client), known);
    for (const migration of pending) {
      await client.query("BEGIN");
      await applyMigration(client, migration);
      await client.query("COMMIT");
    }
    return pending.map(({ name }) => name);
  });
}
