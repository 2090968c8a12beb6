import pg from "pg";
import { HISTORY_TABLE } from "../postgres/migrate";

export interface Table {
  /** As it is written in SQL, quoted where need be. */
  name: string;
  columns: string[];
}

export const JOB_TABLE = "pgboss.job";

/** The app's tables and the job queue, from the catalogue, so that a new table needs no change here. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT c.oid::regclass::text AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
     FROM pg_class c
     JOIN pg_namespace n ON n.oid = c.relnamespace
     JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
     WHERE c.relkind IN ('r', 'p') AND NOT c.relispartition
       AND (n.nspname = current_schema() AND c.relname <> $1 OR c.oid = to_regclass($2))
     GROUP BY c.oid ORDER BY 1`,
    [HISTORY_TABLE, JOB_TABLE],
  );
  return rows;
}

export function columnList(columns: string[]): string {
  return columns.map((column) => pg.escapeIdentifier(column)).join(", ");
}

/** Values travel as text, which must mean the same whatever either server's settings. The connection has fixed dates and times. */
export async function fixTextFormats(client: pg.Client): Promise<void> {
  await client.query("SET IntervalStyle = 'postgres'; SET bytea_output = 'hex'; SET extra_float_digits = 3");
}
