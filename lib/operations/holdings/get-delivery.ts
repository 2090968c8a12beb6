import { z } from "zod";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { dec, fixed, roundNearest, sum, type DecimalText } from "@/lib/exact/decimal";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { supplierIdOf } from "@/lib/ledger/base/context";
import { recordId } from "@/lib/ledger/base/inputs";
import { isUnmet, loadCalls } from "@/lib/ledger/delivery/margin-calls";
import { loadOutlook, type Outlook } from "@/lib/ledger/delivery/outlook";
import { loadStatementSummaries } from "@/lib/ledger/delivery/statements";
import { toLoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, snapshot } from "@/lib/platform/db";
import { totalPayable } from "@/lib/settlement/difference-payments";
import { operation } from "../operation";

/** How far a supplier's trades in one round have paid out. Euro amounts are positive from the seller to the buyer. */
export interface RoundDelivery {
  roundId: string;
  settledMwh: DecimalText;
  /** The net of the current statements. */
  settledEur: DecimalText;
  /** The net of the days that have prices and no statement yet. */
  soFarEur: DecimalText;
  /** The last of those days, or null if there is none. */
  soFarThrough: IsoDate | null;
  leftMwh: DecimalText;
  /** (ESTSEM − strike) × the MWh left, each trade to the nearest cent. */
  leftEur: DecimalText;
  estsemDate: IsoDate;
}

function deliveryOf(roundId: string, { from, estsem, position, statements }: Outlook): RoundDelivery {
  const settled = totalPayable(statements.map(({ figures }) => figures));
  const unstated = position.months.filter(({ month }) => !statements.some((one) => one.month === month));
  const values = position.trades.map(({ estsem: price, strike, mwhLeft }) =>
    roundNearest(
      dec(price ?? strike)
        .minus(strike)
        .times(mwhLeft),
      2,
    ),
  );
  return {
    roundId,
    settledMwh: settled.mwh,
    settledEur: settled.net,
    soFarEur: fixed(sum(unstated.map(({ net }) => net)), 2),
    soFarThrough: unstated.length > 0 ? addDays(from, -1) : null,
    leftMwh: sum(position.trades.map(({ mwhLeft }) => mwhLeft)).toFixed(),
    leftEur: fixed(sum(values), 2),
    estsemDate: estsem.date,
  };
}

/** What has been settled, the month so far, and what is left: for each round in which the supplier has a priced trade. */
export const getHoldingsDelivery = operation({
  roles: SUPPLIERS,
  input: z.object({ roundId: recordId.optional() }),
  run: (context, { roundId }) =>
    snapshot(async (tx) => {
      const supplierId = supplierIdOf(context);
      const rounds = await tx.round.findMany({
        where: {
          id: roundId,
          participants: { some: { supplierId, trades: { some: { letters: { some: {} } } } } },
        },
        orderBy: { createdAt: "desc" },
      });
      const deliveries: RoundDelivery[] = [];
      for (const round of rounds) {
        const outlook = await loadOutlook(tx, toLoadedRound(round), supplierId, context.clock.now());
        if (outlook) deliveries.push(deliveryOf(round.id, outlook));
      }
      return deliveries;
    }),
});

/** For the supplier's home, across rounds: calls that are not met, and statements that are not paid. */
export const getDeliveryDues = operation({
  roles: SUPPLIERS,
  input: z.object({}),
  run: async (context) => {
    const [supplierId, now] = [supplierIdOf(context), context.clock.now()];
    return {
      calls: (await loadCalls(db(), now, { supplierId, withdrawnAt: null })).filter(isUnmet),
      statements: await loadStatementSummaries(db(), now, { supplierId, unpaid: true }),
    };
  },
});
