import fc from "fast-check";
import { expect, it } from "vitest";
import { isInputError } from "@/lib/exact/input-error";
import { isOperationError } from "@/lib/ledger/base/errors";
import { CORRECTION_NAMES } from "@/lib/ledger/corrections/register";
import { closeDay } from "@/lib/operations/days/close-day";
import { publishPool } from "@/lib/operations/days/publish-pool";
import { reopenDay } from "@/lib/operations/days/reopen-day";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { checkRound } from "@/lib/operations/reports/check-round";
import { lodgeCover } from "@/lib/operations/suppliers/lodge-cover";
import { setEligibility } from "@/lib/operations/suppliers/set-eligibility";
import { db } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { CORRECTIONS, tryCorrection } from "@/test/support/corrections";
import { keyFax, reportUnpriced } from "@/test/support/eventful-round";
import { at, baseload, openTestRound } from "@/test/support/scenario";

const DATES = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-07-18", "2011-07-19", "2011-07-20"];
const TERMS = {
  window: { first: DATES[0], last: DATES[2] },
  supplementalWindow: { first: DATES[3], last: DATES[5] },
};
const MORNING = [
  "elect",
  "elect",
  "elect",
  "rush",
  "fax",
  "fax",
  "cover",
  "matrix",
  "close",
  "reopen",
  ...CORRECTIONS,
] as const;
const AFTERNOON = [
  "close",
  "close",
  "close",
  "straggle",
  "fax",
  "reopen",
  "report",
  "quote",
  "confirm",
  "confirm",
  "pool",
  "reprice",
  ...CORRECTIONS,
] as const;

const move = (kinds: readonly string[]) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    supplierId: fc.constantFrom("A", "B", "NEW"),
    percent: fc.constantFrom("0.5", "20", "25", "60.5", "100", "100"),
    daysBack: fc.constantFrom(0, 0, 1, 2),
    minute: fc.integer({ min: 10, max: 59 }),
  });
const moves = (kinds: readonly string[]) => fc.array(move(kinds), { minLength: 8, maxLength: 12 });
const history = fc.array(fc.tuple(moves(MORNING), moves(AFTERNOON)), {
  minLength: DATES.length,
  maxLength: DATES.length,
});
type Move = ReturnType<typeof move> extends fc.Arbitrary<infer Value> ? Value : never;
type Round = Awaited<ReturnType<typeof openTestRound>>;

async function play({ roundId, elect, confirm }: Round, day: number, when: string, move: Move) {
  const { supplierId, minute } = move;
  const date = DATES[Math.max(0, day - move.daysBack)]!;
  const percent = { ...baseload(move.percent), peak: { "2011-Q4": String(minute) } };
  switch (move.kind) {
    case "elect":
      return elect(supplierId, when, percent);
    case "rush":
      // Recorded together, the later receipt first.
      return Promise.all(
        ["A", supplierId, supplierId].map((id, index) => elect(id, `${when}:${30 - index}`, percent)),
      );
    case "straggle":
      return elect(supplierId, `${DATES[day]} 10:59`, percent);
    case "fax":
      return keyFax(roundId, supplierId, `${date}T08:${minute}`, when, percent);
    case "cover":
      return lodgeCover(at(when), {
        roundId,
        supplierId,
        kind: "cash",
        reference: when,
        amountEur: "150000",
        lodgedAt: `${date}T08:00`,
      });
    case "matrix":
      return setEligibility(at(when), {
        roundId,
        supplierId,
        mw: { ...baseload("20"), peak: { "2011-Q4": String(minute) } },
      });
    case "close": {
      const open = await db().tradingDay.findFirst({
        where: { roundId, status: "open" },
        orderBy: { date: "asc" },
      });
      return closeDay(at(when), { roundId, date: open?.date ?? date });
    }
    case "reopen":
      return reopenDay(at(when), { roundId, date, reason: "To key in a fax" });
    case "report":
      return (
        (await db().tradingDay.count({ where: { roundId, date, status: "closed" } })) &&
        reportUnpriced(roundId, date, when)
      );
    case "quote": {
      const quotes = sampleQuotes(date).map((quote) =>
        quote.series === "carbon" ? { ...quote, settle: minute % 2 ? "0" : `15.${minute}` } : quote,
      );
      return saveQuotes(at(when), { quotes });
    }
    case "confirm":
      return confirm(date, "A quote was corrected", when);
    case "reprice": {
      const done = await db().tradingDay.findFirst({
        where: { roundId, status: "confirmed" },
        orderBy: { date: "desc" },
      });
      if (!done) return confirm(date, "", when);
      await saveQuotes(at(when), {
        quotes: [{ date: done.date, series: "gas", contract: "2012-Q1", settle: `70.${minute}` }],
      });
      return confirm(done.date, "A quote was corrected", when);
    }
    case "pool":
      return publishPool(at(when), { roundId });
    default:
      return tryCorrection(roundId, when, move.kind, { supplierId, percent: move.percent, minute });
  }
}

it("raises no false alarm, whatever the desk and the suppliers do and in whatever order", async () => {
  const suppliers = {
    A: { mw: baseload("20") },
    B: { mw: baseload("20"), coverEur: "400000" },
    NEW: { newEntrant: true },
    IDLE: {},
  };
  await fc.assert(
    fc.asyncProperty(history, async (days) => {
      const round = await openTestRound(suppliers, { terms: TERMS });
      for (const [day, halves] of days.entries()) {
        for (const [half, list] of halves.entries()) {
          for (const [index, move] of list.entries()) {
            await play(round, day, `${DATES[day]} ${half ? 15 : 10}:${10 + index}`, move).catch((error) => {
              // The desk refuses many of these moves, as it should.
              if (!isInputError(error) && !isOperationError(error)) throw error;
            });
          }
        }
        const verdict = await checkRound(at("2011-07-25 09:00"), { roundId: round.roundId });
        expect(verdict.agrees ? "" : verdict.difference).toBe("");
      }
    }),
    { seed: 2011, numRuns: 3, endOnFailure: true },
  );
  const made = await db().correction.findMany({ distinct: ["kind"] });
  expect(made.map(({ kind }) => kind).sort()).toEqual(Object.keys(CORRECTION_NAMES).sort());
});
