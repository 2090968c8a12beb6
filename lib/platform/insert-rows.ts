import { PREPARED, type Db } from "./db";
import type { Prisma } from "./generated/client";

interface Rows {
  AuditEntry: Prisma.AuditEntryCreateManyInput;
  Election: Prisma.ElectionCreateManyInput;
  Letter: Prisma.LetterCreateManyInput;
  Notice: Prisma.NoticeCreateManyInput & { publicId: string };
  Quote: Prisma.QuoteCreateManyInput;
  Trade: Prisma.TradeCreateManyInput;
}

/**
 * In place of `createMany`, for the tables that are written in a rush or by the thousand. Prisma compiles
 * each such call anew, which took longer than the rest of an election. Rows are inserted in order.
 */
export async function insertRows<Table extends keyof Rows>(
  tx: Db,
  table: Table,
  rows: Rows[Table][],
  { skipDuplicates = false } = {},
): Promise<void> {
  if (rows.length === 0) return;
  // The names come from the code, and every value goes in the one parameter.
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))].map((name) => `"${name}"`).join(", ");
  await tx.$executeRawUnsafe(
    `${PREPARED} INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM json_populate_recordset(null::"${table}", $1::json)${skipDuplicates ? " ON CONFLICT DO NOTHING" : ""}`,
    JSON.stringify(rows),
  );
}
