import { issueMarginCalls } from "@/lib/operations/margin/calls";
import { getMarginDesk } from "@/lib/operations/margin/get-margin";
import { runMargin } from "@/lib/operations/margin/run-margin";
import { recordPayment } from "@/lib/operations/statements/payments";
import { queryStatement } from "@/lib/operations/statements/queries";
import type { Actor } from "@/lib/ledger/base/actor";
import { issueMonth, saveMonthOfPrices, tradedRound } from "@/test/support/delivery";
import { at, baseload, type TestSupplier } from "@/test/support/scenario";

export const MONTH = "2011-10";

/** A second round, whose first month is issued, part paid and queried, and in which each supplier has a margin call. */
export async function deliveredRound(suppliers: Record<string, TestSupplier>, trader: Actor) {
  const { roundId } = await tradedRound(suppliers, baseload("7"));
  const desk = at("2011-11-03 10:00");
  await saveMonthOfPrices(desk, MONTH, (index) => `${40 + (index % 48)}.37`);
  const { statements } = await issueMonth(desk, roundId, MONTH);
  const number = statements.find(({ supplierId }) => supplierId === trader.supplierId)?.number ?? "";
  await recordPayment(desk, {
    number,
    payer: "buyer",
    amountEur: "1234.56",
    paidOn: "2011-11-03",
    reference: "BANK",
  });
  await queryStatement(at("2011-11-03 11:00", trader), {
    number,
    message: "Quillwort reads one price differently.",
  });
  await runMargin(desk, { roundId, estsem: baseload("1") });
  const { standings } = await getMarginDesk(desk, { roundId });
  await issueMarginCalls(desk, { roundId, calls: standings.flatMap(({ call }) => call ?? []) });
  return { deliveredRoundId: roundId, statement: number };
}
