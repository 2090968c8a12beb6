import type pg from "pg";
import { withConnection } from "../postgres/connect";
import { appliedMigrations, pendingMigrations, readMigrations } from "../postgres/migrate";
import { SetupError } from "../setup-error";
import { BACKUP_FORMAT, writeBackupFile, type BackupHeader, type BackupLine, type Row } from "./backup-file";
import { columnList, fixTextFormats, JOB_TABLE, listTables, type Table } from "./tables";

// Few, because a row may hold a whole uploaded file.
const ROWS_PER_FETCH = 20;
const AS_TEXT = { getTypeParser: () => (text: string) => text } as pg.CustomTypesConfig;

function noDesk(): SetupError {
  return new SetupError("This database holds no desk, so there is nothing to back up.");
}

async function readHeader(client: pg.Client): Promise<BackupHeader> {
  const { rows } = await client.query<{ mode: BackupHeader["mode"]; now: Date }>(
    'SELECT mode, now() FROM "Installation"',
  );
  if (!rows[0]) throw noDesk();
  const migrations = await appliedMigrations(client);
  return { format: BACKUP_FORMAT, mode: rows[0].mode, takenAt: rows[0].now.toISOString(), migrations };
}

async function* tableRows(client: pg.Client, { name, columns }: Table): AsyncGenerator<Row> {
  const unfinishedOnly = name === JOB_TABLE ? "WHERE state < 'completed'" : "";
  await client.query(
    `DECLARE backup CURSOR FOR SELECT ${columnList(columns)} FROM ${name} ${unfinishedOnly}`,
  );
  for (;;) {
    const fetch = { text: `FETCH ${ROWS_PER_FETCH} FROM backup`, rowMode: "array", types: AS_TEXT } as const;
    const { rows } = await client.query<Row>(fetch);
    if (rows.length === 0) break;
    yield* rows;
  }
  await client.query("CLOSE backup");
}

async function sequences(client: pg.Client): Promise<BackupLine[]> {
  const { rows } = await client.query<{ sequence: string; lastValue: string }>(
    `SELECT quote_ident(sequencename) AS sequence, last_value::text AS "lastValue"
     FROM pg_sequences WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`,
  );
  return rows;
}

/** Copies the database as it stood at one instant, without holding up the desk. Gives the number of rows. */
export function takeBackup(databaseUrl: string, file: string): Promise<BackupHeader & { rowCount: number }> {
  return withConnection(databaseUrl, async (client) => {
    const applied = await appliedMigrations(client);
    if (applied.length === 0) throw noDesk();
    pendingMigrations("This database", applied, readMigrations());
    await fixTextFormats(client);
    const tables = await listTables(client);
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    // A snapshot does not hold against TRUNCATE or a migration. This lock does, and blocks nothing else.
    await client.query(`LOCK ${tables.map(({ name }) => name).join(", ")} IN ACCESS SHARE MODE`);
    const header = await readHeader(client);
    let rowCount = 0;

    async function* lines(): AsyncGenerator<BackupLine> {
      yield header;
      for (const table of await listTables(client)) {
        yield { table: table.name, columns: table.columns };
        for await (const row of tableRows(client, table)) {
          rowCount++;
          yield row;
        }
      }
      yield* await sequences(client);
    }

    await writeBackupFile(file, lines());
    return { ...header, rowCount };
  });
}
