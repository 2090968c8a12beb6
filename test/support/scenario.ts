import { irishInstant } from "@/lib/exact/irish-time";
import type { Actor } from "@/lib/ledger/base/actor";
import { contextAt } from "@/lib/ledger/base/context";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { confirmDay } from "@/lib/operations/confirmations/confirm-day";
import { closeDay } from "@/lib/operations/days/close-day";
import { submitElection } from "@/lib/operations/elections/submit-election";
import { publishFormulae } from "@/lib/operations/prices/publish-formulae";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { openRound } from "@/lib/operations/rounds/open-round";
import { createRound } from "@/lib/operations/rounds/save-round";
import { lodgeCover } from "@/lib/operations/suppliers/lodge-cover";
import { saveParticipant } from "@/lib/operations/suppliers/save-participant";
import { createSupplier } from "@/lib/operations/suppliers/save-supplier";
import { setEligibility } from "@/lib/operations/suppliers/set-eligibility";
import { db } from "@/lib/platform/db";
import { makeGrid, type Grid } from "@/lib/rules/cells";
import { cellsOnOffer, DEFAULT_TERMS } from "@/lib/rules/terms";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { sampleQuotes } from "@/lib/sample-data/market";
import { prepareInstallation } from "@/lib/sample/prepare-installation";

export const DESK_USER: Actor = { id: "desk-1", name: "First operator", role: "desk", supplierId: null };
export const SECOND_DESK_USER: Actor = { ...DESK_USER, id: "desk-2", name: "Second operator" };
export const REGULATOR: Actor = { id: "regulator", name: "Regulator", role: "regulator", supplierId: null };

export function trader(supplierId: string): Actor {
  return { id: `trader-${supplierId}`, name: `Trader of ${supplierId}`, role: "trader", supplierId };
}

/** `when` is Irish time, as in "2011-06-27 09:00". */
export function at(when: string, actor = DESK_USER) {
  return contextAt(actor, irishInstant(when.slice(0, 10), when.slice(11)));
}

/** A grid with Baseload Q4 2011 alone. */
export function baseload(value: string): Grid {
  return { baseload: { "2011-Q4": value } };
}

/** A grid with the same value in all ten cells. */
export function everyCell(value: string): Grid {
  return makeGrid(cellsOnOffer(DEFAULT_TERMS), () => value);
}

export type TestRound = Awaited<ReturnType<typeof openTestRound>>;

export interface TestSupplier {
  name?: string;
  mw?: Grid;
  coverEur?: string;
  newEntrant?: boolean;
  papersOn?: string | null;
}

let rounds = 0;
let keys = 0;

/** Opens a new 2011/12 round on a live desk, with these suppliers by id. Quotes are shared by a file's rounds. */
export async function openTestRound(
  suppliers: Record<string, TestSupplier>,
  round: { id?: string; terms?: object; requiresPriceApproval?: boolean } = {},
) {
  await prepareInstallation("live");
  const { id: roundId = `R${++rounds}` } = round;
  const desk = at("2011-06-24 12:00");
  if (round.requiresPriceApproval) {
    const data = [DESK_USER, SECOND_DESK_USER].map((user) => ({ ...user, email: `${user.id}@desk.example` }));
    await db().user.createMany({ data, skipDuplicates: true });
  }
  await createRound(desk, { id: roundId, name: `Round ${roundId.replace(/^R/, "")}`, ...round });
  for (const [supplierId, supplier] of Object.entries(suppliers)) {
    const {
      name = `Supplier ${supplierId}`,
      mw = baseload("200"),
      coverEur = "900000000",
      newEntrant = false,
      papersOn: on = "2011-06-20",
    } = supplier;
    if (!(await db().supplier.count({ where: { id: supplierId } })))
      await createSupplier(desk, { id: supplierId, name });
    const papers = {
      masterAgreementOn: on,
      creditCoverOn: on,
      tradingMandateOn: on,
      authorisedTradersOn: on,
    };
    await saveParticipant(desk, {
      roundId,
      supplierId,
      newEntrant,
      unaffiliatedRecord: newEntrant ? "On file" : null,
      ...papers,
    });
    await setEligibility(desk, { roundId, supplierId, mw });
    await lodgeCover(desk, {
      roundId,
      supplierId,
      kind: "cash",
      reference: "first",
      amountEur: coverEur,
      lodgedAt: "2011-06-20T09:00",
    });
  }
  await publishFormulae(desk, {
    roundId,
    effectiveFrom: (await loadRound(db(), roundId)).terms.window.first,
    reason: "First version",
    formulae: SAMPLE_FORMULAE,
  });
  await openRound(desk, { roundId });

  /** Of a day's prices. If the day has no quotes, the sample's are entered first. */
  async function fingerprint(date: string) {
    if (!(await db().quote.count({ where: { date } })))
      await saveQuotes(at(`${date} 17:00`), { quotes: sampleQuotes(date) });
    return (await priceDay(db(), await loadRound(db(), roundId), date)).fingerprint;
  }

  return {
    roundId,
    elect: (supplierId: string, when: string, percent: Grid, idempotencyKey = `key-${++keys}`) =>
      submitElection(at(when, trader(supplierId)), {
        roundId,
        percent,
        idempotencyKey,
        declarationAccepted: true,
      }),
    /** Closes every open day up to and including this one. */
    async closeThrough(last: string) {
      const days = await db().tradingDay.findMany({
        where: { roundId, status: "open", date: { lte: last } },
        orderBy: { date: "asc" },
      });
      for (const { date } of days) await closeDay(at(`${date} 11:30`), { roundId, date });
    },
    fingerprint,
    /** Confirms a day, or reprices it. */
    async confirm(date: string, reason = "", when = `${date} 18:00`) {
      return confirmDay(at(when), {
        roundId,
        date,
        fingerprint: await fingerprint(date),
        reason,
        warningsChecked: true,
      });
    },
  };
}
