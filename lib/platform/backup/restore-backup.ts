import pg from "pg";
import { installQueues } from "../jobs";
import {
  applyMigration,
  pendingMigrations,
  readMigrations,
  requireUtf8,
  withMigrationLock,
  type Migration,
} from "../postgres/migrate";
import { SetupError } from "../setup-error";
import { readBackupFile, type BackupHeader, type Row } from "./backup-file";
import { columnList, fixTextFormats, JOB_TABLE, listTables, type Table } from "./tables";
import { withWholeEnums } from "./whole-enums";

// Postgres takes 65,535 parameters in a statement.
const VALUES_PER_INSERT = 20_000;
const CHARACTERS_PER_INSERT = 8_000_000;

/** An empty job queue does not count: a restore that failed leaves one behind. */
async function requireEmpty(client: pg.Client): Promise<void> {
  const names = (await listTables(client)).map(({ name }) => name);
  const hasJobs =
    names.includes(JOB_TABLE) && (await client.query(`SELECT FROM ${JOB_TABLE} LIMIT 1`)).rowCount;
  if (hasJobs || names.some((name) => name !== JOB_TABLE)) {
    throw new SetupError(
      "This database is not empty, and a restore never overwrites data. Set DC_DESK_DATA_DIR to a new folder, or DATABASE_URL to a new database.",
    );
  }
}

/**
 * Rows arrive in no useful order and are history, not new events. So foreign keys and triggers are
 * lifted while they load, in a way that needs no superuser. Putting the keys back checks every row.
 */
async function withoutKeysOrTriggers(client: pg.Client, load: () => Promise<void>): Promise<void> {
  const tables = (await listTables(client)).map(({ name }) => name).filter((name) => name !== JOB_TABLE);
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS owner, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])`,
    [tables],
  );
  for (const { owner, name } of keys) await client.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${name}`);
  // A migration may have put in rows, which the backup also holds.
  for (const table of tables)
    await client.query(`ALTER TABLE ${table} DISABLE TRIGGER USER; TRUNCATE ${table}`);
  await load();
  for (const table of tables) await client.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
  for (const { owner, name, definition } of keys) {
    await client.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${name} ${definition}`);
  }
}

async function insert(client: pg.Client, table: Table, rows: Row[]): Promise<void> {
  let parameter = 0;
  const tuples = rows.map((row) => `(${row.map(() => `$${++parameter}`).join(",")})`);
  await client.query(
    `INSERT INTO ${table.name} (${columnList(table.columns)}) OVERRIDING SYSTEM VALUE VALUES ${tuples.join(",")}`,
    rows.flat(),
  );
}

async function loadRows(client: pg.Client, file: string): Promise<void> {
  const known = (await listTables(client)).map(({ name }) => name);
  let table: Table | undefined;
  let batch: Row[] = [];
  let characters = 0;

  async function flush(): Promise<void> {
    if (table && batch.length > 0) await insert(client, table, batch);
    batch = [];
    characters = 0;
  }

  for await (const line of readBackupFile(file)) {
    if (Array.isArray(line)) {
      batch.push(line);
      characters += line.reduce((sum, value) => sum + (value?.length ?? 0), 0);
      if (batch.length * line.length >= VALUES_PER_INSERT || characters >= CHARACTERS_PER_INSERT)
        await flush();
    } else if ("table" in line) {
      await flush();
      // The name goes into SQL, so it must be one that the catalogue gave.
      if (!known.includes(line.table)) {
        throw new SetupError(
          `The backup has a table ${line.table} that is not DC Desk's. Nothing was restored.`,
        );
      }
      table = { name: line.table, columns: line.columns };
    } else if ("sequence" in line) {
      await client.query("SELECT setval($1, $2)", [line.sequence, line.lastValue]);
    }
  }
  await flush();
}

/**
 * Loads a checked backup in one transaction: the tables as they were when it was taken, its rows, and
 * then any later migrations.
 */
export async function restoreBackup(
  databaseUrl: string,
  file: string,
  header: BackupHeader,
  known: Migration[] = readMigrations(),
): Promise<void> {
  const later = pendingMigrations("This backup", header.migrations, known);
  await withMigrationLock(databaseUrl, async (client) => {
    await requireUtf8(client);
    await requireEmpty(client);
    await installQueues(databaseUrl);
    await fixTextFormats(client);
    await client.query("BEGIN");
    for (const migration of withWholeEnums(known.filter((each) => !later.includes(each))))
      await applyMigration(client, migration);
    try {
      await withoutKeysOrTriggers(client, () => loadRows(client, file));
    } catch (cause) {
      if (!(cause instanceof pg.DatabaseError)) throw cause;
      throw new SetupError(`The database refused the backup: ${cause.message}. Nothing was restored.`, {
        cause,
      });
    }
    // No worker of this database holds the jobs that were running when the backup was taken.
    await client.query(`UPDATE ${JOB_TABLE} SET state = 'retry' WHERE state = 'active'`);
    for (const migration of later) await applyMigration(client, migration);
    await client.query("COMMIT");
    await client.query(`ANALYZE ${(await listTables(client)).map(({ name }) => name).join(", ")}`);
  });
}
