import { z } from "zod";
import { groupBy } from "@/lib/exact/collections";
import { eachDay, type IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK_AND_REGULATORS, EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { loadCompleteDays, spanOfMonths } from "@/lib/ledger/delivery/pool-prices";
import {
  loadStatementSummaries,
  statementTotals,
  type StatementTotals,
} from "@/lib/ledger/delivery/statements";
import { loadOpenedRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { db, snapshot } from "@/lib/platform/db";
import { monthSchema } from "@/lib/rules/delivery-terms";
import { statementDueOn } from "@/lib/settlement/due-dates";
import { deliveryMonths, monthDates, type Month } from "@/lib/settlement/months";
import { operation } from "../operation";

/** The current statements that the actor may see, latest month first. */
export const listStatements = operation({
  roles: EVERYONE,
  input: z.object({ roundId: recordId.optional(), month: monthSchema.optional() }),
  run: ({ actor, clock }, filter) =>
    loadStatementSummaries(db(), clock.now(), { ...filter, ...ownRows(actor) }),
});

export type MonthStatus =
  "Ahead" | "Delivering" | "Prices missing" | "To issue" | "To revise" | "Payment due" | "Overdue" | "Paid";

export interface MonthTotals extends StatementTotals {
  month: Month;
  status: MonthStatus;
  dueOn: IsoDate;
  days: number;
  daysPriced: number;
}

function paymentStatus({ overdue, sellerToPay, buyersToPay }: StatementTotals): MonthStatus {
  if (overdue > 0) return "Overdue";
  return isZero(sellerToPay) && isZero(buyersToPay) ? "Paid" : "Payment due";
}

/** Each month of a round's delivery, with its statements added up. */
export const listDeliveryMonths = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx): Promise<MonthTotals[]> => {
      const { terms } = await loadOpenedRound(tx, roundId);
      const today = irishDate(clock.now());
      const months = deliveryMonths(terms);
      const complete = await loadCompleteDays(tx, spanOfMonths(months));
      const states = await tx.deliveryMonth.findMany({ where: { roundId, issuedAt: { not: null } } });
      const statements = groupBy(
        await loadStatementSummaries(tx, clock.now(), { roundId }),
        ({ month }) => month,
      );
      return months.map((month) => {
        const { first, last } = monthDates(month);
        const days = eachDay(first, last);
        const daysPriced = days.filter((date) => complete.has(date)).length;
        const totals = statementTotals(statements.get(month) ?? []);
        const state = states.find((one) => one.month === month);
        const unpriced = today < first ? "Ahead" : today <= last ? "Delivering" : "Prices missing";
        const unissued = daysPriced === days.length ? "To issue" : unpriced;
        const status = !state ? unissued : state.stale ? "To revise" : paymentStatus(totals);
        return {
          month,
          status,
          dueOn: statementDueOn(terms, month),
          days: days.length,
          daysPriced,
          ...totals,
        };
      });
    }),
});
