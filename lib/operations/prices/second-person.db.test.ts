import { beforeAll, describe, expect, it } from "vitest";
import { addDays } from "@/lib/exact/dates";
import type { Actor } from "@/lib/ledger/base/actor";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { verifyRound } from "@/lib/verify/verify-round";
import { newVisitor, PASSWORD, tokenOf, twice } from "@/test/support/accounts";
import { keyFax } from "@/test/support/eventful-round";
import { expectVerified, rewrite, roundFileOf } from "@/test/support/round-file";
import { at, baseload, DESK_USER, openTestRound, SECOND_DESK_USER } from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { acceptLink } from "../accounts/accept-link";
import { listCorrections } from "../corrections/read-corrections";
import { getParticipant } from "../suppliers/get-participant";
import { saveQuotes } from "./save-quotes";

const reason = "A slip";
const [ANN, BEN] = [DESK_USER, SECOND_DESK_USER];
const ADMIN = { ...ANN, id: "admin", role: "administrator" } as const;
let weeks = 0;

/** A round of its own week, since quotes are shared. Ann entered its formulae, and A has elected on both days. */
async function twoPersonRound() {
  const monday = addDays("2011-07-18", 7 * weeks++);
  const [first, second] = [addDays(monday, 1), addDays(monday, 2)];
  const pool = addDays(monday, 3);
  const terms = { window: { first, last: second }, supplementalWindow: { first: pool, last: pool } };
  const round = await openTestRound({ A: {} }, { terms, requiresPriceApproval: true });
  const { roundId } = round;
  for (const date of [first, second]) {
    await round.elect("A", `${date} 09:00`, baseload("10"));
    await round.closeThrough(date);
  }
  let minute = 0;
  const as = (actor: Actor) => at(`${second} 18:${String(minute++).padStart(2, "0")}`, actor);
  const day = async (date: string) => ({ roundId, date, fingerprint: await round.fingerprint(date) });
  const usual = (date: string) => sampleQuotes("2011-06-27").map((quote) => ({ ...quote, date }));
  return {
    ...{ roundId, first, second, as, usual },
    enter: (actor: Actor, quotes: any[]) => saveQuotes(as(actor), { quotes }),
    approve: async (actor: Actor, date: string) => run.approvePrices(as(actor), await day(date)),
    review: async (actor: Actor, date: string) =>
      run.confirmDay.review(as(actor), { ...(await day(date)), warningsChecked: true }),
    confirm: async (actor: Actor, date: string) =>
      run.confirmDay(as(actor), { ...(await day(date)), reason, warningsChecked: true }),
  };
}

describe("a day's prices", () => {
  it("need each of two people to approve the other's part, and formulae only once", async () => {
    const { roundId, first, second, usual, enter, approve, confirm } = await twoPersonRound();
    await enter(BEN, usual(first));
    expect(await approve(ANN, first)).toEqual({ waitsForColleague: ["Version 1 of the formulae"] });
    await expect(confirm(ANN, first)).rejects.toThrow("Still to approve: version 1 of the formulae");
    await approve(BEN, first);
    await confirm(ANN, first);

    await enter(BEN, usual(second));
    expect(await approve(ANN, second)).toEqual({ waitsForColleague: [] });
    await confirm(ANN, second);
    await expectVerified(roundId);
  });

  it("are not approved by one who entered all but the last quote", async () => {
    const { first, usual, enter, approve, confirm } = await twoPersonRound();
    await enter(BEN, usual(first).slice(1));
    await enter(ANN, usual(first).slice(0, 1));
    expect((await approve(BEN, first)).waitsForColleague).toHaveLength(11);
    await expect(confirm(BEN, first)).rejects.toThrow("Still to approve: 11 quotes");
    await approve(ANN, first);
    expect(await confirm(BEN, first)).toEqual({ letters: 1 });
  });

  it("rest on a withdrawal, and on the earlier quote that it brings into use", async () => {
    const { roundId, first, second, as, usual, enter, approve, confirm } = await twoPersonRound();
    await enter(ANN, [...usual(first), ...usual(second)]);
    await approve(BEN, second);
    await confirm(BEN, second);
    const carbon = { series: "carbon", contract: "2011-12" };
    await enter(BEN, [
      { ...carbon, date: second },
      { ...carbon, date: first, settle: "22" },
    ]);
    const own = /You entered the withdrawal of Carbon Dec 2011 of .* and Carbon Dec 2011 of /;
    await expect(approve(BEN, second)).rejects.toThrow(own);
    await expect(confirm(BEN, second)).rejects.toThrow("A second person must approve");

    await approve(ANN, second);
    await confirm(ANN, second);
    expect(await listCorrections(as(ANN), { roundId })).toMatchObject([
      { kind: "repricing", madeBy: BEN.name, approvedBy: ANN.name },
    ]);
    await expectVerified(roundId);
  });

  it("need approving again when a quote is put back as it once was", async () => {
    const { first, usual, enter, approve, confirm } = await twoPersonRound();
    const [gas] = usual(first);
    for (const quotes of [usual(first), [{ ...gas, settle: "80" }]]) {
      await enter(ANN, quotes);
      await approve(BEN, first);
      await confirm(ANN, first);
    }
    await enter(ANN, [gas]);
    await expect(confirm(ANN, first)).rejects.toThrow("Still to approve: Gas Q4 2011");
  });

  it("do not let a corrected formula carry its approver's own quote, and the advice clears the way", async () => {
    const { roundId, first, second, as, usual, enter, approve, confirm } = await twoPersonRound();
    await enter(ANN, usual(first));
    await approve(BEN, first);
    await confirm(ANN, first);
    const [gas] = usual(first);
    for (const settle of ["80", gas.settle]) await enter(BEN, [{ ...gas, settle }]);
    const formulae = { baseload: { "2011-Q4": { constant: "76", terms: [] } } };
    const proposal: any = await run.correctFormulae(as(ANN), {
      roundId,
      version: 1,
      formulae,
      reason,
      warningsChecked: true,
    });
    await expect(run.approveProposal(as(BEN), proposal)).rejects.toThrow(
      "A colleague must first approve the prices on that day's page",
    );
    await approve(ANN, first);
    expect(await run.approveProposal(as(BEN), proposal)).toMatchObject({ letters: 1 });

    await enter(BEN, usual(second));
    expect(await approve(ANN, second)).toEqual({ waitsForColleague: [] });
    await expectVerified(roundId);
  });
});

it("suspends at once, and waits for a colleague to lift a suspension", async () => {
  const { roundId } = await openTestRound({ A: {} }, { requiresPriceApproval: true });
  const [ann, ben] = [at("2011-06-27 09:00"), at("2011-06-27 09:05", BEN)];
  const input = { roundId, supplierId: "A", reason };
  const suspended = async () => [
    (await loadRound(db(), roundId)).terms.suspensions.some(({ until }) => !until),
    (await getParticipant(ann, input)).isSuspended,
  ];
  await run.suspendWindow(ann, input);
  await run.suspendSupplier(ann, { ...input, from: "2011-06-27" });
  const proposals: any[] = [await run.resumeWindow(ann, input), await run.liftSuspension(ann, input)];
  expect(await suspended()).toEqual([true, true]);
  for (const proposal of proposals) await run.approveProposal(ben, proposal);
  expect(await suspended()).toEqual([false, false]);
  await expectVerified(roundId);
});

it("keeps two people at the desk until such a round has delivered", async () => {
  await openTestRound({ A: {} }, { requiresPriceApproval: true });
  const admin = at("2011-06-27 09:00", ADMIN);
  const leave = (context = admin) => run.deactivatePerson(context, { userId: BEN.id });
  await expect(leave()).rejects.toThrow("Invite another first, and wait until they accept");
  const { path, userId } = await run.invitePerson(admin, {
    name: "Cara",
    email: "cara@desk.example",
    role: "desk",
  });
  await expect(leave()).rejects.toThrow("needs two people");
  await acceptLink(newVisitor(), { token: tokenOf(path), ...twice(PASSWORD) });
  await leave();

  await expect(run.deactivatePerson(at("2012-09-30 09:00", ADMIN), { userId })).rejects.toThrow(
    "needs two people",
  );
  await run.deactivatePerson(at("2012-10-01 09:00", ADMIN), { userId });
  await run.reactivatePerson(admin, { userId: BEN.id });
});

describe("a log that one person has rewritten", () => {
  const asAnn = (_data: any, entry: any) => Object.assign(entry, { actorId: ANN.id, actorName: ANN.name });
  let honest: string;
  beforeAll(async () => {
    const { roundId, first, as, usual, enter, approve, confirm } = await twoPersonRound();
    const { id: entryId } = await db().coverEntry.findFirstOrThrow({ where: { roundId } });
    await run.approveProposal(
      as(BEN),
      (await run.reverseCover(as(ANN), { roundId, entryId, reason })) as any,
    );
    await enter(ANN, usual(first));
    await approve(BEN, first);
    await confirm(ANN, first);
    honest = JSON.stringify(await roundFileOf(roundId));
  });

  it.each<[string, (data: any, entry: any) => unknown, string]>([
    ["prices.approved", asAnn, "First operator approved their own entry: Version 1 of the formulae"],
    ["prices.approved", (data) => data.approved.pop(), "approvedBy: the log has"],
    ["prices.approved", (data) => delete data.format, "It claims an older format"],
    ["correction.approved", asAnn, "First operator approved their own proposal"],
    ["correction.approved", (data) => (data.proposedById = "someone"), "had not proposed this"],
    ["cover.reversed", asAnn, "This round needs two people, and First operator did this alone"],
    ["cover.reversed", (data) => delete data.proposalId, "did this alone"],
  ])("does not verify once %s is changed (%#)", async (action, edit, difference) => {
    const file = JSON.parse(honest);
    rewrite(file.log.round, action, edit);
    expect(await verifyRound(file)).toEqual({
      agrees: false,
      difference: expect.stringContaining(difference),
    });
  });
});

it("tells whoever confirms a day of a correction that waits, with all that a replacement would record", async () => {
  const { roundId, second: date, as, usual, enter, approve, review } = await twoPersonRound();
  await run.reopenDay(as(ANN), { roundId, date, reason });
  const { reference } = await keyFax(roundId, "A", `${date}T08:40`, `${date} 18:01`, baseload("5"));
  await run.closeDay(as(ANN), { roundId, date });
  await run.replaceElection(as(ANN), {
    ...{ reference, reason, supplierId: "A", signatory: "A trader" },
    ...{ judgement: "clear", percent: baseload("15") },
  });
  await enter(ANN, usual(date));
  await approve(BEN, date);
  expect((await review(BEN, date)).warnings).toContainEqual(
    expect.stringMatching(
      /^A correction waits.* is replaced by one from Supplier A, signed by A trader: Baseload Q4 2011 at 15%\.$/,
    ),
  );
});
