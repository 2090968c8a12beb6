import fc from "fast-check";
import { expect, it } from "vitest";
import { addDays } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { isInputError } from "@/lib/exact/input-error";
import { contextAt } from "@/lib/ledger/base/context";
import { isOperationError } from "@/lib/ledger/base/errors";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { db } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { expectVerified } from "@/test/support/round-file";
import { at, baseload, DESK_USER, openTestRound, SECOND_DESK_USER } from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { priceDay } from "@/lib/ledger/prices/price-day";

const PEOPLE = [DESK_USER, SECOND_DESK_USER];
const reason = "A slip";
const KINDS = [
  ...["quotes", "quote", "quote", "withdraw", "zero", "put back", "formulae", "correct formulae"],
  ...["approve", "approve", "confirm", "confirm", "confirm", "approve proposal", "attach"],
  ...[
    "amend",
    "eligibility",
    "correct eligibility",
    "reverse",
    "correct cover",
    "fax",
    "withdraw form",
    "reopen",
    "close",
  ],
];

const move = fc.record({
  kind: fc.constantFrom(...KINDS),
  who: fc.nat(1),
  daysBack: fc.nat(2),
  pick: fc.nat(11),
  again: fc.boolean(),
});
type Move = ReturnType<typeof move.generate>["value"];
const dayOfMoves = fc.record({
  together: fc.array(move, { maxLength: 10, size: "max" }),
  loner: fc.nat(1),
  alone: fc.array(move, { minLength: 8, maxLength: 14 }),
});

/** The desk refuses many of these moves, as it should. */
function orRefused(error: unknown) {
  if (!isInputError(error) && !isOperationError(error)) throw error;
}

let weeks = 0;

/** Three trading days in a week of their own, since quotes are shared. */
async function openDesk() {
  const dates = [1, 2, 3].map((day) => addDays("2011-07-18", 7 * weeks + day));
  const pool = addDays(dates[2], 1);
  weeks += 1;
  const terms = {
    window: { first: dates[0], last: dates[2] },
    supplementalWindow: { first: pool, last: pool },
  };
  const round = await openTestRound({ A: {}, B: {} }, { terms, requiresPriceApproval: true });
  const { roundId } = round;
  let [today, ticks] = [0, 0];
  const as = (who: number) =>
    contextAt(PEOPLE[who], new Date(at(`${dates[today]} 18:00`).arrivedAt.getTime() + 1000 * ticks++));
  const usual = (date: string) => sampleQuotes("2011-06-27").map((quote) => ({ ...quote, date }));
  const prices = async (date: string) => priceDay(db(), await loadRound(db(), roundId), date);
  const seen = async (date: string) => ({ roundId, date, fingerprint: (await prices(date)).fingerprint });
  const confirm = async (who: number, date: string) =>
    run.confirmDay(as(who), { ...(await seen(date)), reason, warningsChecked: true });

  async function play({ kind, who, daysBack, pick }: Move) {
    const date = dates[Math.max(0, today - daysBack)];
    const { bid, ask, settle, ...quote } = usual(date)[pick];
    const price = String(
      dec(settle ?? bid!)
        .times(101 + pick)
        .div(100)
        .toFixed(2),
    );
    const input = { roundId, supplierId: "A", date, reason, warningsChecked: true };
    const formulae = {
      baseload: {
        "2011-Q4": { constant: String(pick), terms: [{ coefficient: "90", fuels: ["gas" as const] }] },
      },
    };
    const entryId =
      (await db().coverEntry.findFirst({ where: { roundId, reversesId: null, reversedBy: null } }))?.id ??
      "none";
    const enter = (quotes: any[]) => saveQuotes(as(who), { quotes });
    const fallible = usual(date).filter(({ series }) => series === "carbon" || series === "coal");
    switch (kind) {
      case "quotes":
        return enter(usual(date));
      case "quote":
        return enter([bid ? { ...quote, bid: price, ask: price } : { ...quote, settle: price }]);
      case "put back":
        return enter([usual(date)[pick]]);
      case "withdraw":
        return enter([{ ...fallible[pick % fallible.length], bid: null, ask: null, settle: null }]);
      case "zero":
        return enter([{ date, series: "carbon", contract: "2011-12", settle: "0" }]);
      case "formulae":
        return run.publishFormulae(as(who), { ...input, effectiveFrom: date, formulae });
      case "correct formulae":
        return run.correctFormulae(as(who), {
          ...input,
          formulae,
          version: (await prices(date)).formulaVersion,
        });
      case "approve":
        return run.approvePrices(as(who), await seen(date));
      case "confirm":
        return confirm(who, date);
      case "approve proposal": {
        const proposal = await db().proposal.findFirst({
          where: { roundId },
          orderBy: { proposedAt: "desc" },
        });
        return run.approveProposal(as(who), { proposalId: proposal?.id ?? "none" });
      }
      case "attach": {
        const amendment = await db().amendment.findFirst({ where: { roundId, status: "proposed" } });
        return run.attachAgreement(as(who), {
          amendmentId: amendment?.id ?? "none",
          agreement: { name: "yes.pdf", bytes: new Uint8Array(1) },
        });
      }
      case "amend":
        return run.proposeAmendment(as(who), { ...input, percent: baseload(String(pick)) });
      case "eligibility":
        return run.setEligibility(as(who), { ...input, mw: baseload(String(150 + pick)) });
      case "correct eligibility":
        return run.correctEligibility(as(who), { ...input, mw: baseload(String(150 + pick)) });
      case "reverse":
        return run.reverseCover(as(who), { ...input, entryId });
      case "correct cover":
        return run.correctCover(as(who), { ...input, entryId, amountEur: `${pick + 1}00000` });
      case "fax": {
        const form = {
          channel: "fax",
          signatory: "A trader",
          judgement: "clear",
          percent: baseload("20"),
        } as const;
        return run.keyElection(as(who), {
          ...input,
          ...form,
          receivedAt: `${date}T08:40`,
          idempotencyKey: `${roundId} ${ticks}`,
        });
      }
      case "withdraw form": {
        const form = await db().election.findFirst({ where: { roundId, channel: "fax", withdrawn: false } });
        return run.withdrawElection(as(who), { reference: form?.reference ?? "none", reason });
      }
      case "reopen":
        return run.reopenDay(as(who), input);
      default:
        return run.closeDay(as(who), input);
    }
  }

  /** Each of the two approves what they can, in the one order, and nothing more is needed. */
  async function finishThrough(last: number) {
    for (const date of dates.slice(0, last + 1)) {
      await run.closeDay(as(0), { roundId, date });
      if ((await prices(date)).missing.length > 0) await saveQuotes(as(1), { quotes: usual(date) });
    }
    for (const date of dates.slice(0, last + 1)) {
      for (const who of [0, 1]) await run.approvePrices(as(who), await seen(date)).catch(orRefused);
      await confirm(0, date);
    }
    expect(await db().tradingDay.count({ where: { roundId, status: "confirmed", stale: false } })).toBe(
      last + 1,
    );
    for (const { id: proposalId } of await db().proposal.findMany({ where: { roundId } }))
      await run.dropProposal(as(0), { roundId, proposalId });
    for (const { id: amendmentId } of await db().amendment.findMany({
      where: { roundId, status: "proposed" },
    }))
      await run.withdrawAmendment(as(0), { amendmentId, reason });
  }

  async function confirmedFigures() {
    const where = { roundId };
    const letters = await db().letter.findMany({
      where: { trade: where, supersededAt: null },
      include: { trade: true },
      orderBy: { number: "asc" },
    });
    return {
      trades: letters.map(
        ({ number, strikeEur, trade }) => `${number} ${trade.percent} ${trade.mw} ${strikeEur}`,
      ),
      pricings: await db().pricing.count({ where }),
      coverEntries: await db().coverEntry.count({ where }),
    };
  }

  async function openDay(index: number) {
    today = index;
    for (const id of ["A", "B"]) await round.elect(id, `${dates[index]} 09:00`, baseload("10"));
    await round.closeThrough(dates[index]);
  }
  return { roundId, openDay, play, finishThrough, confirmedFigures };
}

it("lets nobody move a confirmed figure alone, and always lets two people finish", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(dayOfMoves, { minLength: 3, maxLength: 3 }), async (days) => {
      const { roundId, openDay, play, finishThrough, confirmedFigures } = await openDesk();
      for (const [index, { together, loner, alone }] of days.entries()) {
        await openDay(index);
        for (const one of together) {
          await play(one).catch(orRefused);
          // The same input from the colleague approves it.
          if (one.again) await play({ ...one, who: 1 - one.who }).catch(orRefused);
        }
        await finishThrough(index);

        const figures = await confirmedFigures();
        for (const one of alone) {
          // After each move, the loner tries every way to make it count.
          for (const kind of [one.kind, "approve proposal", "attach", "approve", "confirm"])
            await play({ ...one, kind, who: loner }).catch(orRefused);
          expect(await confirmedFigures()).toEqual(figures);
        }
        await finishThrough(index);
      }
      await expectVerified(roundId);
    }),
    { seed: 2011, numRuns: 4, endOnFailure: true },
  );
  const made = await db().correction.findMany({ where: { approvedBy: { not: null } } });
  expect(made.filter(({ madeBy, approvedBy }) => madeBy === approvedBy && !madeBy.includes(" and "))).toEqual(
    [],
  );
  expect(new Set(made.map(({ kind }) => kind)).size).toBeGreaterThanOrEqual(3);
});
