import { addBusinessDays } from "@/lib/exact/business-days";
import type { IsoDate } from "@/lib/exact/dates";
import { irishDate, irishInstant, type IsoInstant } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import { holidayTest } from "@/lib/rules/calendar";
import type { LoadedRound } from "../rounds/load-round";

const BUSINESS_DAYS_TO_ACCEPT = 2;

export interface Unaccepted {
  supplierId: string;
  name: string;
  numbers: string[];
  firstIssuedAt: Date;
}

/** By supplier, the current letters that two whole business days have left neither accepted nor disputed. */
export function loadUnaccepted(tx: Db, { id, terms }: LoadedRound, now: Date): Promise<Unaccepted[]> {
  const before = addBusinessDays(irishDate(now), -BUSINESS_DAYS_TO_ACCEPT, holidayTest(terms));
  return tx.$queryRaw`
    SELECT s."id" AS "supplierId", s."name", array_agg(l."number" ORDER BY l."number") AS "numbers",
      min(l."issuedAt") AS "firstIssuedAt"
    FROM "Trade" t JOIN "Letter" l ON l."tradeId" = t."id" JOIN "Supplier" s ON s."id" = t."supplierId"
    WHERE t."roundId" = ${id} AND t."mw" > 0 AND l."supersededAt" IS NULL AND l."acceptedAt" IS NULL
      AND l."issuedAt" < ${irishInstant(before, "00:00")}
      AND NOT EXISTS (SELECT 1 FROM "CorrectionRequest" WHERE "letterNumber" = l."number" AND "answeredAt" IS NULL)
    GROUP BY s."id" ORDER BY s."name"`;
}

/** A supplier is reminded at most once a day. */
export function reminderKey(roundId: string, date: IsoDate): string {
  return `letters:${roundId}:${date}`;
}

export async function remindedOn(tx: Db, roundId: string, date: IsoDate): Promise<string[]> {
  const key = `reminder:${reminderKey(roundId, date)}`;
  return (await tx.notice.findMany({ where: { key }, select: { audience: true } })).map(
    ({ audience }) => audience,
  );
}

export interface Dispute {
  about: "letter" | "statement";
  number: string;
  supplierName: string;
  message: string;
  askedAt: IsoInstant;
}

/** Correction requests and queries that the desk has not answered, oldest first. */
export async function loadDisputes(tx: Db, roundId: string): Promise<Dispute[]> {
  const rows = await tx.$queryRaw<(Omit<Dispute, "askedAt"> & { askedAt: Date })[]>`
    SELECT 'letter' AS "about", r."letterNumber" AS "number", s."name" AS "supplierName", r."message", r."askedAt"
    FROM "CorrectionRequest" r JOIN "Letter" l ON l."number" = r."letterNumber"
      JOIN "Trade" t ON t."id" = l."tradeId" JOIN "Supplier" s ON s."id" = t."supplierId"
    WHERE r."answeredAt" IS NULL AND t."roundId" = ${roundId}
    UNION ALL
    SELECT 'statement', q."statementNumber", s."name", q."message", q."askedAt"
    FROM "StatementQuery" q JOIN "Statement" m ON m."number" = q."statementNumber" JOIN "Supplier" s ON s."id" = m."supplierId"
    WHERE q."answeredAt" IS NULL AND m."roundId" = ${roundId}
    ORDER BY "askedAt"`;
  return rows.map((row) => ({ ...row, askedAt: row.askedAt.toISOString() }));
}
