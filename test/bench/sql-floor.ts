import pg from "pg";
import { perSecond } from "./measure";

const TABLES = ["Election", "AuditEntry", "Notice"];
const COUNT = 2000;

/**
 * The least that an election can cost: its three rows, ready made, written to copies of the real tables by
 * one statement that takes the round's lock and commits to disk.
 */
export async function sqlFloorPerSecond(databaseUrl: string) {
  const pool = new pg.Pool({ connectionString: databaseUrl, max: 10 });
  try {
    for (const table of TABLES)
      await pool.query(`CREATE TABLE "floor${table}" (LIKE "${table}" INCLUDING ALL)`);
    const { rows } = await pool.query(
      `SELECT to_json(e)::text AS election, to_json(a)::text AS entry, to_json(n)::text AS notice
       FROM "Election" e JOIN "AuditEntry" a ON a."hash" = e."auditHash" JOIN "Notice" n ON n."key" = 'receipt:' || e."reference" LIMIT $1`,
      [COUNT],
    );
    const inserts = TABLES.map(
      (table, index) =>
        `w${index} AS (INSERT INTO "floor${table}" SELECT r.* FROM turn, json_populate_record(null::"floor${table}", $${index + 1}) r)`,
    );
    const text = `WITH turn AS (SELECT pg_advisory_xact_lock(1)), ${inserts.join(", ")} SELECT 1`;
    return await perSecond(rows.length, (index) =>
      pool.query({ name: "floor", text, values: Object.values(rows[index]) }),
    );
  } finally {
    await pool.end();
  }
}
