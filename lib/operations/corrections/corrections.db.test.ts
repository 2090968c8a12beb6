import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { db } from "@/lib/platform/db";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { keyFax } from "@/test/support/eventful-round";
import { expectVerified, traded } from "@/test/support/round-file";
import { at, baseload, openTestRound, REGULATOR, SECOND_DESK_USER, trader } from "@/test/support/scenario";
import { correctEligibility } from "../amendments/correct-eligibility";
import { confirmDay } from "../confirmations/confirm-day";
import { closeDay } from "../days/close-day";
import { publishPool } from "../days/publish-pool";
import { keyElection } from "../elections/key-election";
import { approvePrices } from "../prices/approve-prices";
import { publishFormulae } from "../prices/publish-formulae";
import { getDailyReport } from "../reports/get-daily-report";
import { addParticipants } from "../suppliers/add-participants";
import { getParticipant } from "../suppliers/get-participant";
import { lodgeCover } from "../suppliers/lodge-cover";
import { updateSupplier } from "../suppliers/save-supplier";
import { backdateCover } from "./backdate-cover";
import { correctFormulae } from "./correct-formulae";
import { replaceElection, withdrawElection } from "./keyed-forms";
import { reverseCover } from "./mistaken-cover";
import { listCorrections, listProposals } from "./read-corrections";
import { reissueLetters } from "./reissue-letters";
import { liftSuspension, retireSupplier, suspendSupplier } from "./suspensions";

const [MON, TUE, WED, POOL_DAY] = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-07-18"];
const SHORT = {
  terms: { window: { first: MON, last: WED }, supplementalWindow: { first: POOL_DAY, last: POOL_DAY } },
};
const reason = "A slip";
const flat = (constant: string) => ({ baseload: { "2011-Q4": { constant, terms: [] } } });

describe("a review", () => {
  const fax = {
    supplierId: "A",
    channel: "fax",
    receivedAt: `${MON}T08:45`,
    signatory: "B. Trader",
    judgement: "clear",
    percent: baseload("25"),
    idempotencyKey: "fax",
  } as const;

  it("shows the effect and the signs of a slip, and stores nothing", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const own = await elect("A", `${MON} 09:00`, baseload("10"));
    const entries = await db().auditEntry.count();
    expect(await keyElection.review(at(`${MON} 10:00`), { ...fax, roundId })).toMatchObject({
      trades: [{ before: { mw: "20.000" }, after: { mw: "50.000", valueEur: "8410767.50" } }],
      told: ["Supplier A"],
      warnings: [
        expect.stringContaining("B. Trader is not one of"),
        expect.stringContaining(`displaces election ${own.reference}`),
      ],
    });
    expect(await db().auditEntry.count()).toBe(entries);
  });

  it("is committed only while its effect is still the same", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const closing = { roundId, date: MON };
    const { fingerprint } = await closeDay.review(at(`${MON} 11:05`), closing);
    await elect("A", `${MON} 10:59`, baseload("10"));
    await expect(closeDay(at(`${MON} 11:06`), { ...closing, reviewed: fingerprint })).rejects.toThrow(
      "Review it again",
    );
    const again = await closeDay.review(at(`${MON} 11:07`), closing);
    await closeDay(at(`${MON} 11:08`), { ...closing, reviewed: again.fingerprint });
    expect(await traded(roundId)).toEqual([`${MON} A 20.000`]);
  });
});

describe("a keyed form", () => {
  it("once withdrawn, leaves the same trades as one never keyed", async () => {
    const percent = fc.constantFrom("10", "40", "100");
    const mornings = fc.array(fc.tuple(percent, percent), { minLength: 3, maxLength: 3 });
    const slip = fc.record({ day: fc.nat(2), supplierId: fc.constantFrom("A", "B"), percent });
    const suppliers = { A: { mw: baseload("20") }, B: { mw: baseload("60"), coverEur: "1000000" } };
    await fc.assert(
      fc.asyncProperty(mornings, slip, async (days, { day, supplierId, percent: mistaken }) => {
        const outcomes = [];
        for (const isKeyed of [false, true]) {
          const { roundId, elect, closeThrough } = await openTestRound(suppliers, SHORT);
          let reference = "";
          for (const [index, date] of [MON, TUE, WED].entries()) {
            await elect("A", `${date} 09:00`, baseload(days[index][0]));
            await elect("B", `${date} 09:00`, baseload(days[index][1]));
            if (isKeyed && index === day)
              ({ reference } = await keyFax(
                roundId,
                supplierId,
                `${date}T08:40`,
                `${date} 10:00`,
                baseload(mistaken),
              ));
            await closeThrough(date);
          }
          await publishPool(at(`${WED} 12:00`), { roundId });
          if (isKeyed) await withdrawElection(at(`${WED} 13:00`), { reference, reason });
          const { publishedPool } = await db().round.findUniqueOrThrow({ where: { id: roundId } });
          outcomes.push([await traded(roundId), publishedPool]);
        }
        expect(outcomes[1]).toEqual(outcomes[0]);
      }),
      { seed: 62, numRuns: 4 },
    );
  });

  it("loses only the line that it has in a cell which is not on offer", async () => {
    const { roundId, closeThrough } = await openTestRound({ A: {} });
    const percent = { ...baseload("10"), peak: { "2012-Q2": "10" } };
    const { lines } = await keyFax(roundId, "A", `${MON}T08:40`, `${MON} 10:00`, percent);
    expect(lines).toMatchObject([{ mw: "20.000" }, { mw: "0.000", adjustments: ["not-eligible"] }]);
    await closeThrough(MON);
    await expectVerified(roundId);
  });

  it("is replaced with its time of receipt, and each side sees only its own correction", async () => {
    const { roundId, closeThrough, confirm } = await openTestRound({ A: {}, B: {} });
    const { reference } = await keyFax(roundId, "A", `${MON}T08:40`, `${MON} 10:00`, baseload("12"));
    await closeThrough(MON);
    const form = {
      supplierId: "B",
      signatory: "A trader",
      judgement: "clear",
      percent: baseload("21"),
    } as const;
    await replaceElection(at(`${MON} 12:00`), { reference, reason: "Not theirs", ...form });
    expect(await loadTrades(db(), { roundId })).toMatchObject([
      { supplierId: "B", mw: "42.000", receivedAt: `${MON}T07:40:00.000Z` },
    ]);
    const seenBy = async (actor = REGULATOR) =>
      (await listCorrections(at(`${MON} 13:00`, actor), { roundId })).map(({ supplierId }) => supplierId);
    expect([await seenBy(trader("A")), await seenBy(trader("B")), await seenBy()]).toEqual([
      ["A"],
      ["B"],
      ["A", "B"],
    ]);
    await confirm(MON);
    expect((await getDailyReport(at(`${MON} 19:00`), { roundId, date: MON })).corrections?.[0]).toContain(
      "Reason: Not theirs",
    );
    await expectVerified(roundId);
  });

  it("is never the supplier's own election, and never changes a confirmed trade", async () => {
    const { roundId, elect, closeThrough, confirm } = await openTestRound({ A: { mw: baseload("20") } });
    const keyed = await keyFax(roundId, "A", `${MON}T08:40`, `${MON} 10:00`, baseload("60"));
    await closeThrough(MON);
    const own = await elect("A", `${TUE} 09:00`, baseload("100"));
    await expect(withdrawElection(at(`${TUE} 10:00`), { reference: own.reference, reason })).rejects.toThrow(
      "binding",
    );
    await closeThrough(TUE);
    await confirm(TUE);
    await expect(
      withdrawElection(at(`${TUE} 19:00`), { reference: keyed.reference, reason }),
    ).rejects.toThrow("confirmed trades of Tue 28 Jun");
    expect(await traded(roundId)).toEqual([`${MON} A 12.000`, `${TUE} A 8.000`]);
    expect(await db().correction.count({ where: { roundId } })).toBe(0);
  });
});

describe("an eligibility", () => {
  it("is corrected as if it had been right, but not under a pool that has been elected from", async () => {
    const { roundId, elect, closeThrough } = await openTestRound({ A: { mw: baseload("20") }, B: {} }, SHORT);
    await elect("A", `${MON} 09:00`, baseload("100"));
    await elect("B", `${MON} 09:00`, baseload("10"));
    await closeThrough(WED);
    await publishPool(at(`${WED} 12:00`), { roundId });
    const mend = (when: string, mw: string) =>
      correctEligibility(at(when), { roundId, supplierId: "B", mw: baseload(mw), reason });
    await mend(`${WED} 13:00`, "150");
    expect(await traded(roundId)).toEqual([`${MON} A 20.000`, `${MON} B 15.000`]);
    expect((await elect("A", `${POOL_DAY} 09:00`, baseload("10"))).lines).toMatchObject([
      { baseMw: "135.0" },
    ]);
    await expect(mend(`${POOL_DAY} 10:00`, "160")).rejects.toThrow("a supplier has elected from them");
    await expectVerified(roundId);
  });
});

describe("cover", () => {
  const topUp = {
    supplierId: "A",
    kind: "letter_of_credit",
    reference: "LC-2",
    amountEur: "2000000",
    lodgedAt: `${MON}T08:00`,
  } as const;

  it("that was reversed backs no form keyed in afterwards, whatever its time of receipt", async () => {
    const { roundId } = await openTestRound({ A: { coverEur: "505000" } });
    const { entryId } = await lodgeCover(at(`${MON} 09:20`), { ...topUp, roundId });
    await reverseCover(at(`${MON} 09:40`), { roundId, entryId, reason });
    const { lines } = await keyFax(roundId, "A", `${MON}T09:30`, `${MON} 10:00`, baseload("25"));
    expect(lines).toMatchObject([{ percent: "10.00", adjustments: ["credit"] }]);
    await expectVerified(roundId);
  });

  it("that was recorded late counts from its lodging only by a correction", async () => {
    const { roundId, elect, closeThrough } = await openTestRound({ A: { coverEur: "505000" } });
    await elect("A", `${MON} 09:00`, baseload("25"));
    const { entryId } = await lodgeCover(at(`${MON} 10:00`), { ...topUp, roundId });
    await closeThrough(MON);
    expect(await traded(roundId)).toEqual([`${MON} A 20.000`]);
    await backdateCover(at(`${MON} 12:00`), { roundId, entryId, reason });
    expect(await traded(roundId)).toEqual([`${MON} A 50.000`]);
    await expectVerified(roundId);
  });

  it("backs no election after its expiry date, and leaves a shortfall", async () => {
    const earlier = await openTestRound({ A: {} });
    await lodgeCover(at(`${MON} 08:10`), { ...topUp, roundId: earlier.roundId });
    const { roundId, elect, closeThrough } = await openTestRound({ A: { coverEur: "1000" } });
    await lodgeCover(at(`${MON} 08:10`), { ...topUp, roundId, expiresOn: MON });
    await elect("A", `${MON} 10:59`, baseload("10"));
    await closeThrough(MON);
    expect((await elect("A", `${TUE} 09:00`, baseload("10"))).lines).toMatchObject([
      { mw: "0.000", adjustments: ["credit"] },
    ]);
    const { standing, ledger } = await getParticipant(at(`${TUE} 10:00`), { roundId, supplierId: "A" });
    expect(standing).toMatchObject({ coverLeftEur: "0.00", shortfallEur: "503646.05" });
    expect(ledger.at(-1)?.alsoIn).toContain(earlier.roundId);
    await expectVerified(roundId);
  });
});

describe("a formula", () => {
  it("that gives an odd strike must be acknowledged, and is corrected from its own date", async () => {
    const { roundId, elect, closeThrough, fingerprint, confirm } = await openTestRound({ A: {} });
    await publishFormulae(at(`${MON} 08:00`), {
      roundId,
      effectiveFrom: MON,
      reason,
      formulae: flat("-660"),
    });
    await publishFormulae(at(`${MON} 08:00`), { roundId, effectiveFrom: TUE, reason, formulae: flat("80") });
    for (const date of [MON, TUE]) {
      await elect("A", `${date} 09:00`, baseload("10"));
      await closeThrough(date);
    }
    const day = { roundId, date: MON, fingerprint: await fingerprint(MON) };
    await expect(confirmDay(at(`${MON} 18:00`), day)).rejects.toThrow("-€660.00, which is not above zero");
    const early = await confirmDay.review(at(`${MON} 12:00`), { ...day, warningsChecked: true });
    expect(early.warnings.at(-1)).toContain("The markets do not close until 17:00");
    await confirm(MON);
    await confirm(TUE);
    await correctFormulae(at(`${TUE} 19:00`), { roundId, version: 2, reason, formulae: flat("76") });
    expect(
      (await loadTrades(db(), { roundId })).map(({ letter }) => [letter?.version, letter?.strikeEur]),
    ).toEqual([
      [2, "76.00"],
      [1, "80.00"],
    ]);
    await expectVerified(roundId);
  });

  it("keeps its author from approving the prices", async () => {
    const { roundId, closeThrough, fingerprint } = await openTestRound(
      { A: {} },
      { requiresPriceApproval: true },
    );
    await closeThrough(MON);
    const second = at(`${MON} 17:30`, SECOND_DESK_USER);
    await publishFormulae(second, {
      roundId,
      effectiveFrom: MON,
      reason,
      formulae: { ...SAMPLE_FORMULAE, ...flat("76") },
    });
    const day = { roundId, date: MON, fingerprint: await fingerprint(MON) };
    expect(await approvePrices(second, day)).toEqual({ waitsForColleague: ["Version 2 of the formulae"] });
    await expect(approvePrices(second, day)).rejects.toThrow("You entered version 2 of the formulae");
  });
});

it("waits for a second person where the round needs one", async () => {
  const { roundId, closeThrough } = await openTestRound({ A: {} }, { requiresPriceApproval: true });
  const { reference } = await keyFax(roundId, "A", `${MON}T08:40`, `${MON} 10:00`, baseload("12"));
  await closeThrough(MON);
  for (const when of ["12:00", "12:01"])
    expect(await withdrawElection(at(`${MON} ${when}`), { reference, reason })).toEqual({
      awaitsApproval: true,
      proposalId: expect.any(String),
    });
  expect(await traded(roundId)).toHaveLength(1);
  const second = at(`${MON} 12:30`, SECOND_DESK_USER);
  expect(await listProposals(second, { roundId })).toHaveLength(1);
  await withdrawElection(second, { reference, reason });
  expect([await traded(roundId), await listProposals(second, { roundId })]).toEqual([[], []]);
  expect(await listCorrections(second, { roundId })).toMatchObject([
    { madeBy: "First operator", approvedBy: "Second operator" },
  ]);
  await expectVerified(roundId);
});

it("reissues letters once a name is mended, and only then", async () => {
  const { roundId, elect, closeThrough, confirm } = await openTestRound({ RENAMED: {} });
  await elect("RENAMED", `${MON} 09:00`, baseload("10"));
  await closeThrough(MON);
  await confirm(MON);
  const reissue = () => reissueLetters(at(`${TUE} 09:00`), { roundId, supplierId: "RENAMED", reason });
  await expect(reissue()).rejects.toThrow("Mend those first");
  await updateSupplier(at(`${TUE} 08:00`), { id: "RENAMED", name: "Mended Ltd" });
  await reissue();
  const letters = await db().letter.findMany({ where: { trade: { roundId } }, orderBy: { version: "asc" } });
  expect(letters.map(({ document }) => JSON.stringify(document).includes("Mended Ltd"))).toEqual([
    false,
    true,
  ]);
  await expectVerified(roundId);
});

it("refuses what a supplier sent while it was suspended, and all that it sends once retired", async () => {
  const { roundId, elect } = await openTestRound({ S: {} });
  const input = { roundId, supplierId: "S", reason };
  await suspendSupplier(at(`${MON} 08:00`), { ...input, from: TUE });
  expect((await elect("S", `${MON} 09:00`, baseload("5"))).refusal).toBeNull();
  await liftSuspension(at(`${TUE} 10:00`), input);
  expect(await keyFax(roundId, "S", `${TUE}T09:00`, `${TUE} 10:05`, baseload("5"))).toMatchObject({
    refusal: "not-eligible",
    bar: "suspended",
  });
  expect((await elect("S", `${TUE} 10:10`, baseload("5"))).refusal).toBeNull();
  await retireSupplier(at(`${TUE} 12:00`), input);
  expect((await elect("S", `${WED} 09:00`, baseload("5"))).bar).toBe("suspended");
  await expect(liftSuspension(at(`${WED} 10:00`), input)).rejects.toThrow("for good");
  const next = await openTestRound({ A: {} });
  await expect(
    addParticipants(at(`${WED} 10:00`), { roundId: next.roundId, supplierIds: ["S"] }),
  ).rejects.toThrow("retired");
  await expectVerified(roundId);
});
