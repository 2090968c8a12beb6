// Each test meets a refusal, does what it says, and gets what was wanted.
import { expect, it } from "vitest";
import { db } from "@/lib/platform/db";
import { tradedRound } from "@/test/support/delivery";
import { keyFax } from "@/test/support/eventful-round";
import { expectVerified, traded } from "@/test/support/round-file";
import { at, baseload, openTestRound, trader } from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { saveQuotes } from "../prices/save-quotes";
import { getParticipant } from "../suppliers/get-participant";

const [MON, TUE, WED, POOL_DAY] = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-07-18"];
const terms = { window: { first: MON, last: WED }, supplementalWindow: { first: POOL_DAY, last: POOL_DAY } };
const reason = "A slip";

async function openShortRound(
  suppliers: Parameters<typeof openTestRound>[0] = { A: { mw: baseload("20") } },
) {
  const round = await openTestRound(suppliers, { terms });
  const propose = (when: string, date: string, percent: string, supplierId = "A"): Promise<any> =>
    run.proposeAmendment(at(when), {
      roundId: round.roundId,
      supplierId,
      date,
      percent: baseload(percent),
      reason,
    });
  const amend = async (when: string, date: string, percent: string, supplierId = "A") =>
    run.agreeAmendment(at(when, trader(supplierId)), await propose(when, date, percent, supplierId));
  return { ...round, propose, amend };
}

it("a late fax: reopen the day; or confirm it and amend; or amend", async () => {
  const { roundId, elect, closeThrough, confirm, amend } = await openShortRound({ A: {}, B: {} });
  const key = (id: string, when: string) =>
    keyFax(roundId, id, `${MON}T08:4${id === "A" ? 0 : 1}`, when, baseload("10"));
  await closeThrough(MON);
  await expect(key("B", `${MON} 12:00`)).rejects.toThrow("reopen the day first");
  await run.reopenDay(at(`${MON} 12:00`), { roundId, date: MON, reason });
  await key("B", `${MON} 12:00`);
  await closeThrough(MON);

  await elect("B", `${TUE} 09:00`, baseload("5"));
  await expect(key("A", `${TUE} 10:00`)).rejects.toThrow("confirm it, and then amend its trades");
  await confirm(MON, "", `${TUE} 10:00`);
  await expect(key("A", `${TUE} 10:00`)).rejects.toThrow(
    "is confirmed: amend its trades by agreement instead",
  );
  await amend(`${TUE} 10:05`, MON, "10");
  expect(await traded(roundId)).toEqual([`${MON} A 20.000`, `${MON} B 20.000`]);
});

it("a wrong form under a later confirmed day: confirm its day, and amend", async () => {
  const { roundId, elect, closeThrough, confirm, amend, propose } = await openShortRound();
  const { reference } = await keyFax(roundId, "A", `${MON}T08:40`, `${MON} 10:00`, baseload("60"));
  await elect("A", `${TUE} 09:00`, baseload("100"));
  await closeThrough(TUE);
  await confirm(TUE);
  const withdraw = () => run.withdrawElection(at(`${TUE} 19:00`), { reference, reason });
  await expect(withdraw()).rejects.toThrow(
    "Confirm Mon 27 Jun 2011 first, and then amend its trades by agreement",
  );
  await expect(propose(`${TUE} 19:00`, MON, "0")).rejects.toThrow("or confirm it first");
  await confirm(MON, "", `${TUE} 19:00`);
  await expect(withdraw()).rejects.toThrow("Amend its trades by agreement instead");
  await amend(`${TUE} 19:10`, MON, "0");
  expect(await traded(roundId)).toEqual([`${TUE} A 8.000`]);
});

it("a wrong form under a pool that has been elected from: confirm its day, and amend", async () => {
  const { roundId, elect, closeThrough, confirm, amend } = await openShortRound({
    A: {},
    B: { mw: baseload("20") },
  });
  const { reference } = await keyFax(roundId, "A", `${MON}T08:40`, `${MON} 10:00`, baseload("10"));
  await elect("B", `${MON} 09:00`, baseload("100"));
  await closeThrough(WED);
  await elect("B", `${POOL_DAY} 09:00`, baseload("10"));
  await expect(run.withdrawElection(at(`${POOL_DAY} 10:00`), { reference, reason })).rejects.toThrow(
    "has elected from them. Confirm Mon 27 Jun 2011 first",
  );
  await confirm(MON, "", `${POOL_DAY} 10:00`);
  await amend(`${POOL_DAY} 10:05`, MON, "0");
  expect(await traded(roundId)).toEqual([`${MON} B 20.000`]);
});

it("late cover for a confirmed day: amend", async () => {
  const { roundId, elect, closeThrough, confirm, amend } = await openShortRound({
    A: { coverEur: "505000" },
  });
  await elect("A", `${MON} 09:00`, baseload("25"));
  const cover = {
    roundId,
    supplierId: "A",
    kind: "cash",
    reference: "Late",
    amountEur: "2000000",
    lodgedAt: `${MON}T08:00`,
  } as const;
  const { entryId } = await run.lodgeCover(at(`${MON} 10:00`), cover);
  await closeThrough(MON);
  await confirm(MON);
  await expect(run.backdateCover(at(`${MON} 19:00`), { roundId, entryId, reason })).rejects.toThrow(
    "Amend them by agreement instead",
  );
  await amend(`${MON} 19:05`, MON, "25");
  expect(await traded(roundId)).toEqual([`${MON} A 50.000`]);
});

it("a second amendment of one day: withdraw the first", async () => {
  const { roundId, closeThrough, confirm, amend, propose } = await openShortRound();
  await closeThrough(MON);
  await confirm(MON);
  const first = await propose(`${MON} 19:00`, MON, "10");
  await expect(amend(`${MON} 19:01`, MON, "20")).rejects.toThrow("Withdraw it first");
  await run.withdrawAmendment(at(`${MON} 19:02`), { ...first, reason });
  await amend(`${MON} 19:03`, MON, "20");
  expect(await traded(roundId)).toEqual([`${MON} A 4.000`]);
});

it("days out of order: close the earlier one", async () => {
  const { roundId, confirm } = await openShortRound();
  const close = (date: string) => run.closeDay(at(`${TUE} 12:00`), { roundId, date });
  await expect(close(TUE)).rejects.toThrow("Close Mon 27 Jun 2011 first");
  await close(MON);
  await expect(confirm(TUE)).rejects.toThrow("Close Tue 28 Jun 2011 before you confirm");
  await close(TUE);
  expect(await confirm(TUE)).toEqual({ letters: 0 });
});

it("a formula under a corrected quote: reprice first, and correct the latest correction", async () => {
  const { roundId, closeThrough, confirm } = await openShortRound();
  await closeThrough(WED);
  await confirm(WED);
  const desk = at(`${WED} 19:00`);
  await saveQuotes(desk, { quotes: [{ date: WED, series: "gas", contract: "2011-Q4", settle: "70" }] });
  const correct = (version: number, constant: string) =>
    run.correctFormulae(desk, {
      roundId,
      version,
      reason,
      warningsChecked: true,
      formulae: { baseload: { "2011-Q4": { constant, terms: [] } } },
    });
  await expect(correct(1, "76")).rejects.toThrow("Reprice that day first");
  await confirm(WED, reason, `${WED} 19:00`);
  await correct(1, "76");
  await expect(correct(1, "77")).rejects.toThrow("Version 2 has corrected this one already. Correct that");
  expect(await correct(2, "77")).toMatchObject({ version: 3 });
});

it("a supplier that has traded: correct its eligibility, suspend it, or retire it", async () => {
  const { roundId, elect } = await openShortRound({ KEPT: {} });
  const [desk, input] = [at(`${MON} 10:00`), { roundId, supplierId: "KEPT", mw: baseload("100"), reason }];
  await elect("KEPT", `${MON} 09:00`, baseload("10"));
  await expect(run.setEligibility(desk, input)).rejects.toThrow("choose “Correct the eligibility”");
  expect(await run.correctEligibility(desk, input)).toMatchObject({ version: 2 });
  await expect(run.removeParticipant(desk, input)).rejects.toThrow("To keep it from trading, suspend it");
  await run.suspendSupplier(desk, { ...input, from: TUE });
  expect((await elect("KEPT", `${TUE} 09:00`, baseload("10"))).bar).toBe("suspended");
  await expect(run.deleteSupplier(desk, { id: "KEPT" })).rejects.toThrow("Retire it instead");
  expect((await run.retireSupplier.review(desk, input)).warnings).toEqual([
    expect.stringContaining("It can elect no more in Round"),
    "This cannot be undone: Supplier KEPT can never join another round.",
  ]);
  await run.retireSupplier(desk, input);
  await expect(run.discardRound(desk, input)).rejects.toThrow("To stop it, suspend its window");
  await run.suspendWindow(desk, input);
  await expectVerified(roundId);
});

it("a second lodgement of one amount: give it a reference of its own", async () => {
  const { roundId } = await openShortRound({ A: { coverEur: "100" } });
  const lodge = (reference: string) =>
    run.lodgeCover(at(`${MON} 10:00`), {
      roundId,
      supplierId: "A",
      kind: "cash",
      reference,
      amountEur: "100",
      lodgedAt: `${MON}T09:00`,
    });
  await expect(lodge("first")).rejects.toThrow("give a top-up a reference of its own");
  await lodge("second");
  expect(await db().coverEntry.count({ where: { roundId } })).toBe(2);
});

it("cover that has partly gone back: run margin, and reverse the return first", async () => {
  const { roundId } = await tradedRound({ A: {} }, baseload("10"));
  const desk = at("2011-07-20 10:00");
  const { id: entryId } = await db().coverEntry.findFirstOrThrow({ where: { roundId } });
  const giveBack = () =>
    run.returnSurplus(desk, { roundId, supplierId: "A", entryId, amountEur: "1000", coverHeld: "900000000" });
  await expect(giveBack()).rejects.toThrow("Run margin first");
  await run.runMargin(desk, { roundId, quotesDate: MON });
  const returned = { roundId, reason, ...(await giveBack()) };
  await expect(run.correctCover(desk, { ...returned, amountEur: "100" })).rejects.toThrow(
    "Reverse it, and then return the right amount",
  );
  await expect(run.reverseCover(desk, { roundId, entryId, reason })).rejects.toThrow(
    "Reverse that return first",
  );
  await run.reverseCover(desk, returned);
  await giveBack().then((again) => run.reverseCover(desk, { roundId, reason, ...again }));
  await run.reverseCover(desk, { roundId, entryId, reason });
  expect((await getParticipant(desk, { roundId, supplierId: "A" })).standing.coverLodgedEur).toBe("0.00");
  await expectVerified(roundId);
});
