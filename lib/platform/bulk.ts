// For the election rush and for writes by the thousand, where Prisma's cost for each call outweighs the work.
// Calls that one transaction makes together, as in a Promise.all, go to Postgres as a single statement.
import { PREPARED, type Db } from "./db";
import { gather } from "./gather";
import { Prisma } from "./generated/client";

const restOfThisRun = (): Promise<void> => Promise.resolve();

type JsonRow = Record<string, unknown>;

const select = gather(restOfThisRun, async (tx: Db, queries: Prisma.Sql[]) => {
  const lists = queries.map((query) => Prisma.sql`(SELECT json_agg(found) FROM (${query}) AS found)`);
  const [row] = await tx.$queryRaw<
    { lists: string }[]
  >`${Prisma.raw(PREPARED)} SELECT json_build_array(${Prisma.join(lists)})::text AS "lists"`;
  return JSON.parse(row?.lists ?? "[]") as (JsonRow[] | null)[];
});

/** Rows come as JSON, so cast a numeric column to text. A column whose name ends in "At" becomes a Date. */
export async function selectRows<Row>(tx: Db, query: Prisma.Sql): Promise<Row[]> {
  const [lists, place] = await select(tx, query);
  const rows = lists[place] ?? [];
  const instants = Object.keys(rows[0] ?? {}).filter((name) => name.endsWith("At"));
  for (const row of rows) {
    for (const name of instants) row[name] &&= new Date(row[name] as string);
  }
  return rows as Row[];
}

interface NewRows {
  AuditEntry: Prisma.AuditEntryCreateManyInput;
  Election: Prisma.ElectionCreateManyInput;
  Letter: Prisma.LetterCreateManyInput;
  Notice: Prisma.NoticeCreateManyInput & { publicId: string };
  Quote: Prisma.QuoteCreateManyInput;
  Trade: Prisma.TradeCreateManyInput;
}

interface Insertion {
  table: keyof NewRows;
  rows: object[];
  skipDuplicates: boolean;
}

// The names come from the code, and every value goes in a parameter.
function insertSql({ table, rows, skipDuplicates }: Insertion, place: number): string {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))].map((name) => `"${name}"`).join(", ");
  const source = `json_populate_recordset(null::"${table}", $${place + 1}::json)`;
  return `part${place} AS (INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM ${source}${skipDuplicates ? " ON CONFLICT DO NOTHING" : ""})`;
}

const insert = gather(restOfThisRun, (tx: Db, parts: Insertion[]) =>
  tx.$executeRawUnsafe(
    `${PREPARED} WITH ${parts.map(insertSql).join(", ")} SELECT`,
    ...parts.map(({ rows }) => JSON.stringify(rows)),
  ),
);

/** As `createMany`. Rows are inserted in order. */
export async function insertRows<Table extends keyof NewRows>(
  tx: Db,
  table: Table,
  rows: NewRows[Table][],
  { skipDuplicates = false } = {},
): Promise<void> {
  if (rows.length > 0) await insert(tx, { table, rows, skipDuplicates });
}

export const { sql } = Prisma;
