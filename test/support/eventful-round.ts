import { issueDailyReports } from "@/lib/ledger/reports/issue-daily-reports";
import { lockRound } from "@/lib/ledger/rounds/load-round";
import { acceptLetters } from "@/lib/operations/confirmations/accept-letters";
import { reverseCover } from "@/lib/operations/corrections/mistaken-cover";
import { publishPool } from "@/lib/operations/days/publish-pool";
import { reopenDay } from "@/lib/operations/days/reopen-day";
import { keyElection } from "@/lib/operations/elections/key-election";
import { publishFormulae } from "@/lib/operations/prices/publish-formulae";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { addTradingDay } from "@/lib/operations/rounds/add-trading-day";
import { rebaseline } from "@/lib/operations/rounds/rebaseline";
import { resumeWindow, suspendWindow } from "@/lib/operations/rounds/suspend-window";
import { lodgeCover } from "@/lib/operations/suppliers/lodge-cover";
import { setEligibility } from "@/lib/operations/suppliers/set-eligibility";
import { db, transaction } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { at, baseload, openTestRound, trader } from "./scenario";

export const FORMULA_NAME = "=1+1";
export const ACCENTED_NAME = "Ó Súilleabháin & Łukasz <Ltd>";

/** As the desk does for a day that is closed but still unpriced near its deadline. */
export function reportUnpriced(roundId: string, date: string, when: string) {
  return transaction(async (tx) => issueDailyReports(tx, at(when), await lockRound(tx, roundId), date));
}

export function keyFax(roundId: string, supplierId: string, receivedAt: string, when: string, percent: Grid) {
  const scan = { name: "fax.pdf", bytes: new Uint8Array([1, 2, 3]) };
  const form = {
    channel: "fax",
    signatory: "A trader",
    judgement: "clear",
    idempotencyKey: `fax-${roundId}-${receivedAt}`,
  } as const;
  return keyElection(at(when), { ...form, roundId, supplierId, receivedAt, percent, scan });
}

/**
 * A short round in which everything happens that a report or the verifier has to follow. `afterEachStep` is
 * called whenever it stands still, with days open, reopened, unpriced or stale.
 */
export async function playEventfulRound(afterEachStep: (roundId: string) => Promise<void> = async () => {}) {
  const round = await openTestRound(
    {
      A: { name: FORMULA_NAME, mw: baseload("10.001") },
      B: { name: ACCENTED_NAME, mw: baseload("20") },
      C: { mw: baseload("200"), coverEur: "500000" },
      LATE: { mw: baseload("5"), papersOn: null },
      NEW: { mw: baseload("90"), newEntrant: true },
    },
    {
      terms: {
        window: { first: "2011-06-27", last: "2011-06-28" },
        supplementalWindow: { first: "2011-07-18", last: "2011-07-19" },
      },
    },
  );
  const { roundId, elect, closeThrough, confirm } = round;
  const cover = { roundId, supplierId: "C", kind: "cash", lodgedAt: "2011-06-28T08:00" } as const;
  const reason = "As agreed";
  const steps: (() => Promise<unknown>)[] = [
    () => elect("A", "2011-06-27 08:00", baseload("10")),
    () => elect("A", "2011-06-27 09:00", baseload("33.5")),
    () => elect("A", "2011-06-27 09:01", baseload("50")),
    () => elect("B", "2011-06-27 09:30", { ...baseload("40"), peak: { "2011-Q4": "5" } }),
    () => elect("C", "2011-06-27 09:40", baseload("40")),
    () => elect("LATE", "2011-06-27 09:50", baseload("10")),
    // B's rejected peak line keeps the matrix that it was decided on.
    () =>
      setEligibility(at("2011-06-27 10:00"), {
        roundId,
        supplierId: "B",
        mw: { ...baseload("20"), peak: { "2011-Q4": "4" } },
      }),
    () => closeThrough("2011-06-27"),
    () => reportUnpriced(roundId, "2011-06-27", "2011-06-27 14:00"),
    () => reopenDay(at("2011-06-27 15:00"), { roundId, date: "2011-06-27", reason: "A fax was found" }),
    () => lodgeCover(at("2011-06-28 08:10"), { ...cover, reference: "wrong", amountEur: "7" }),
    async () => {
      const { id } = await db().coverEntry.findFirstOrThrow({ where: { roundId, reference: "wrong" } });
      await reverseCover(at("2011-06-28 08:11"), { roundId, entryId: id, reason });
    },
    () => lodgeCover(at("2011-06-28 08:12"), { ...cover, reference: "top-up", amountEur: "300000" }),
    () =>
      rebaseline(at("2011-06-28 08:15"), {
        roundId,
        from: "2011-06-28",
        baselinePrices: {
          ...DEFAULT_TERMS.baselinePrices,
          baseload: { ...DEFAULT_TERMS.baselinePrices.baseload, "2011-Q4": "80" },
        },
        reason,
      }),
    () => elect("B", "2011-06-28 09:00", baseload("100")),
    // It displaces B's first election, and so revises B's second, made while the first day was open again.
    () => keyFax(roundId, "B", "2011-06-27T08:45", "2011-06-28 09:10", baseload("70")),
    () => suspendWindow(at("2011-06-28 09:20"), { roundId, reason }),
    () => elect("A", "2011-06-28 09:30", baseload("33")),
    () => resumeWindow(at("2011-06-28 09:40"), { roundId, reason }),
    () => elect("A", "2011-06-28 09:50", baseload("33")),
    () => elect("C", "2011-06-28 10:00", baseload("3")),
    () => addTradingDay(at("2011-06-28 10:30"), { roundId, date: "2011-06-29", window: "initial", reason }),
    () => closeThrough("2011-06-28"),
    () => confirm("2011-06-27", "", "2011-06-28 12:00"),
    () => confirm("2011-06-28"),
    () => acceptLetters(at("2011-06-28 19:00", trader("A")), { roundId, numbers: [`${roundId}.A.0001`] }),
    () =>
      saveQuotes(at("2011-06-29 08:00"), {
        quotes: [{ date: "2011-06-27", series: "gas", contract: "2011-Q4", settle: "70.10" }],
      }),
    () => confirm("2011-06-27", "The gas price was mistyped", "2011-06-29 08:05"),
    () =>
      publishFormulae(at("2011-06-29 08:10"), {
        roundId,
        effectiveFrom: "2011-06-29",
        reason,
        formulae: {
          baseload: { "2011-Q4": { constant: "9.5", terms: [{ coefficient: "85", fuels: ["gas"] }] } },
        },
      }),
    () => elect("A", "2011-06-29 09:00", baseload("100")),
    () => closeThrough("2011-06-29"),
    () => confirm("2011-06-29"),
    () => publishPool(at("2011-06-30 09:00"), { roundId }),
    () => elect("A", "2011-07-18 09:00", baseload("25")),
    () => elect("B", "2011-07-18 09:01", baseload("25")),
    () => closeThrough("2011-07-18"),
    () => confirm("2011-07-18"),
    () => elect("A", "2011-07-19 09:00", baseload("25")),
    () => elect("B", "2011-07-19 09:01", baseload("25")),
    () => elect("NEW", "2011-07-19 09:02", baseload("25")),
    () => closeThrough("2011-07-19"),
    () => confirm("2011-07-19"),
  ];
  for (const step of steps) {
    await step();
    await afterEachStep(roundId);
  }
  return round;
}
