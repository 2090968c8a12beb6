import type { Payment } from "@/lib/platform/generated/client";
import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { dec, fixed } from "@/lib/exact/decimal";
import { formatDay, formatEur } from "@/lib/exact/format";
import { throwIfAny } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate, requiredText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { conflict, found } from "@/lib/ledger/base/errors";
import { euroAmount, reasonText, recordId } from "@/lib/ledger/base/inputs";
import { loadStatementSummaries, type StatementSummary } from "@/lib/ledger/delivery/statements";
import { notify } from "@/lib/ledger/notices/notify";
import { db, type Db } from "@/lib/platform/db";
import { describeNet } from "@/lib/reports/statement-tables";
import { monthName } from "@/lib/settlement/months";
import { command } from "../command";
import { loadStatement, roundOfStatement, statementInput } from "./get-statement";

interface NewPayment {
  amountEur: string;
  paidOn: string;
  reference: string;
  reversesId?: string;
  reason?: string;
}

/** The current statement of this one's month. */
async function currentOfMonth(tx: Db, context: Context, number: string): Promise<StatementSummary> {
  const { roundId, supplierId, month } = await loadStatement(tx, context.actor, number);

  const [current] = await loadStatementSummaries(tx, context.clock.now(), { roundId, supplierId, month });
  return present(current, "a current statement");
}

async function appendPayment(
  tx: Db,
  context: Context,
  statement: StatementSummary,
  payment: NewPayment,
): Promise<{ paymentId: string }> {
  const { number, roundId, supplierId, month } = statement;
  const { id } = await tx.payment.create({
    data: { ...payment, statementNumber: number, recordedAt: context.clock.now() },
  });
  const action = payment.reversesId ? "payment.reversed" : "payment.recorded";
  await appendAudit(tx, context, roundId, action, { ...payment, id, number, supplierId });
  const left = fixed(dec(statement.outstanding).minus(payment.amountEur), 2);
  await notify(tx, context, [
    {
      kind: "statement",
      key: id,
      audience: supplierId,
      subject: `Payment of ${formatEur(dec(payment.amountEur).abs())} for ${monthName(month)} ${payment.reversesId ? "reversed" : "recorded"}`,
      body: [
        `Reference ${payment.reference}, paid on ${formatDay(payment.paidOn)}. On what is left, ${describeNet(left)}.`,
        ...(payment.reason ? [`Reason: ${payment.reason}`] : []),
      ],
      link: `/statements/${number}`,
    },
  ]);
  return { paymentId: id };
}

export const paymentFields = {
  payer: z.enum(["seller", "buyer"], { error: "must be seller or buyer" }),
  amountEur: euroAmount,
  paidOn: isoDate,
  reference: requiredText(80),
  /** The desk knows that this is more than the payer owes. */
  overpaid: z.boolean().default(false),
};

export const recordPayment = command({
  name: "recordPayment",
  roles: DESK,
  input: statementInput.extend(paymentFields),
  locks: roundOfStatement,
  review: () => null,
  async change({ tx, context }, { number, payer, overpaid, ...payment }) {
    const statement = await currentOfMonth(tx, context, number);
    const { roundId, supplierId, month, outstanding } = statement;
    const sign = payer === "seller" ? 1 : -1;
    const amountEur = fixed(dec(payment.amountEur).times(sign), 2);
    // Two people may record one payment, and a released caller retries without a key.
    const twins = await tx.payment.findMany({
      where: { statement: { roundId, supplierId, month }, amountEur, reversesId: null, reversedBy: null },
    });
    const checks: [failed: boolean, field: string, message: string][] = [
      [payment.paidOn > irishDate(context.clock.now()), "paidOn", "must not be in the future"],
      [
        twins.some(({ reference }) => reference.toLowerCase() === payment.reference.toLowerCase()),
        "reference",
        "is already recorded with this amount",
      ],
      [
        !overpaid && dec(payment.amountEur).gt(dec(outstanding).times(sign)),
        "amountEur",
        `is more than the ${payer} owes: on what is left, ${describeNet(outstanding)}. If it really was paid, mark it as overpaid`,
      ],
    ];
    throwIfAny(checks.filter(([failed]) => failed).map(([, field, message]) => ({ field, message })));
    return appendPayment(tx, context, statement, { ...payment, amountEur });
  },
});

async function loadPayment(tx: Db, id: string): Promise<Payment> {
  return found(await tx.payment.findUnique({ where: { id } }), "payment");
}

/** A mistyped payment is answered by its opposite, and both stay on record. */
export const reversePayment = command({
  name: "reversePayment",
  roles: DESK,
  input: z.object({ paymentId: recordId, reason: reasonText }),
  locks: async ({ paymentId }, context) =>
    roundOfStatement({ number: (await loadPayment(db(), paymentId)).statementNumber }, context),
  review: () => null,
  async change({ tx, context }, { paymentId, reason }) {
    const payment = await loadPayment(tx, paymentId);
    const statement = await currentOfMonth(tx, context, payment.statementNumber);
    if (payment.reversesId || (await tx.payment.count({ where: { reversesId: paymentId } }))) {
      throw conflict("That payment is a reversal, or is already reversed.");
    }
    const { paidOn, reference } = payment;
    const amountEur = payment.amountEur.negated().toFixed(2);
    return appendPayment(tx, context, statement, {
      amountEur,
      paidOn,
      reference,
      reversesId: paymentId,
      reason,
    });
  },
});
