import type { IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import { groupBy } from "@/lib/exact/collections";
import { sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import { totalPayable } from "@/lib/settlement/difference-payments";
import type { Month } from "@/lib/settlement/months";
import type { Paid } from "@/lib/settlement/positions";
import type { Statement } from "@/lib/settlement/statements";
import { fromJson } from "../json/from-json";

export interface StatementFilter {
  roundId?: string;
  supplierId?: string;
  month?: Month;
}

export const STATEMENT_STATUS_NAMES = {
  due: "Payment due",
  overdue: "Overdue",
  paid: "Paid",
  superseded: "Superseded",
};
export type StatementStatus = keyof typeof STATEMENT_STATUS_NAMES;

/** A statement without its trades. Amounts are positive from the seller to the buyer. */
export interface StatementSummary {
  number: string;
  roundId: string;
  supplierId: string;
  supplierName: string;
  month: Month;
  version: number;
  issuedAt: IsoInstant;
  dueOn: IsoDate;
  mwh: DecimalText;
  toBuyer: DecimalText;
  toSeller: DecimalText;
  net: DecimalText;
  paid: DecimalText;
  outstanding: DecimalText;
  status: StatementStatus;
  /** A query awaits the desk's answer. */
  queried: boolean;
}

export async function loadCurrentStatements(tx: Db, where: StatementFilter): Promise<Statement[]> {
  const rows = await tx.statement.findMany({
    where: { ...where, supersededAt: null },
    select: { number: true, supplierId: true, month: true, version: true, figures: true },
  });
  return rows.map((row) => ({ ...row, figures: fromJson.statementFigures(row.figures) }));
}

export async function loadPaid(tx: Db, where: StatementFilter): Promise<Paid[]> {
  const payments = await tx.payment.findMany({
    where: { statement: where },
    select: { amountEur: true, statement: { select: { supplierId: true, month: true } } },
  });
  return payments.map(({ amountEur, statement }) => ({ ...statement, amountEur: amountEur.toFixed(2) }));
}

/** What has been paid for the month of the statement `s`, against any of its versions. */
export const PAID_SQL = sql`(
  SELECT coalesce(sum(m."amountEur"), 0.00) FROM "Statement" v JOIN "Payment" m ON m."statementNumber" = v."number"
  WHERE (v."roundId", v."month", v."supplierId") = (s."roundId", s."month", s."supplierId"))`;

type SummaryRow = Omit<StatementSummary, "issuedAt" | "outstanding" | "status"> & {
  issuedAt: Date;
  superseded: boolean;
};

/** The current statements that match, latest month first; or the one of this number, current or not. */
export async function loadStatementSummaries(
  tx: Db,
  now: Date,
  { roundId, supplierId, month, number, unpaid }: StatementFilter & { number?: string; unpaid?: boolean },
): Promise<StatementSummary[]> {
  const conditions = [
    number === undefined ? sql`s."supersededAt" IS NULL` : sql`s."number" = ${number}`,
    ...(roundId === undefined ? [] : [sql`s."roundId" = ${roundId}`]),
    ...(supplierId === undefined ? [] : [sql`s."supplierId" = ${supplierId}`]),
    ...(month === undefined ? [] : [sql`s."month" = ${month}`]),
    ...(unpaid ? [sql`s."netEur" <> ${PAID_SQL}`] : []),
  ].reduce((all, one) => sql`${all} AND ${one}`);
  const rows = await tx.$queryRaw<SummaryRow[]>`
    SELECT s."number", s."roundId", s."supplierId", p."name" AS "supplierName", s."month", s."version", s."issuedAt", s."dueOn",
      s."figures"->>'mwh' AS "mwh", s."figures"->>'toBuyer' AS "toBuyer", s."figures"->>'toSeller' AS "toSeller",
      s."netEur"::text AS "net", s."supersededAt" IS NOT NULL AS "superseded",
      ${PAID_SQL}::text AS "paid",
      EXISTS (SELECT FROM "StatementQuery" q WHERE q."statementNumber" = s."number" AND q."answeredAt" IS NULL) AS "queried"
    FROM "Statement" s JOIN "Supplier" p ON p."id" = s."supplierId"
    WHERE ${conditions} ORDER BY s."month" DESC, p."name", s."roundId"`;
  const today = irishDate(now);
  return rows.map(({ superseded, issuedAt, ...row }) => {
    const outstanding = dec(row.net).minus(row.paid);
    const owing = row.dueOn < today ? "overdue" : "due";
    const status = superseded ? "superseded" : outstanding.isZero() ? "paid" : owing;
    return { ...row, issuedAt: issuedAt.toISOString(), outstanding: fixed(outstanding, 2), status };
  });
}

/** Some statements added up. What each side has yet to pay is kept apart, since one buyer's debt pays no other. */
export interface StatementTotals extends Pick<StatementSummary, "mwh" | "toBuyer" | "toSeller" | "net"> {
  statements: number;
  overdue: number;
  sellerToPay: DecimalText;
  buyersToPay: DecimalText;
}

export function statementTotals(statements: StatementSummary[]): StatementTotals {
  const owed = groupBy(
    statements.map(({ outstanding }) => outstanding),
    (amount) => amount.startsWith("-"),
  );
  return {
    ...totalPayable(statements),
    statements: statements.length,
    overdue: statements.filter(({ status }) => status === "overdue").length,
    sellerToPay: fixed(sum(owed.get(false) ?? []), 2),
    buyersToPay: fixed(sum(owed.get(true) ?? []).abs(), 2),
  };
}
