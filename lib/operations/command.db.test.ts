import { describe, expect, it } from "vitest";
import { db } from "@/lib/platform/db";
import { expectVerified } from "@/test/support/round-file";
import { at, baseload, openTestRound, REGULATOR, SECOND_DESK_USER, trader } from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { listCorrections } from "./corrections/read-corrections";

const MON = "2011-06-27";
const reason = "A slip";
const [first, second] = [at(`${MON} 10:00`), at(`${MON} 10:05`, SECOND_DESK_USER)];

describe("an idempotency key", () => {
  const cover = {
    supplierId: "A",
    kind: "cash",
    reference: "Top-up",
    amountEur: "100",
    lodgedAt: `${MON}T09:00`,
  } as const;

  it("gives a retry the first answer, even at the same moment, and does nothing more", async () => {
    const { roundId } = await openTestRound({ A: {} });
    const request = { ...cover, roundId, idempotencyKey: "top-up" };
    const answers = [
      ...(await Promise.all([run.lodgeCover(first, request), run.lodgeCover(first, request)])),
      await run.lodgeCover(first, request),
    ];
    const entries = await db().coverEntry.findMany({ where: { roundId, reference: "Top-up" } });
    expect(entries).toHaveLength(1);
    expect(answers).toEqual(Array(3).fill({ entryId: entries[0].id }));
  });

  it("belongs to one person and one input, and is not spent by a refusal", async () => {
    const { roundId } = await openTestRound({ A: {} });
    const request = { ...cover, roundId, idempotencyKey: "shared" };
    await expect(run.lodgeCover(first, { ...request, supplierId: "NONE" })).rejects.toThrow(
      "no such supplier",
    );
    await run.lodgeCover(first, request);
    await expect(run.lodgeCover(first, { ...request, amountEur: "200" })).rejects.toThrow(
      "asked for something else",
    );
    await run.lodgeCover(second, { ...request, amountEur: "200" });
    expect(await db().coverEntry.count({ where: { roundId, reference: "Top-up" } })).toBe(2);
  });

  it("answers the retry of a command that has ended what it locks", async () => {
    await run.createRound(first, { id: "GONE", name: "A draft" });
    const request = { roundId: "GONE", reason, idempotencyKey: "discard" };
    await run.discardRound(first, request);
    await expect(run.discardRound(first, request)).resolves.toBeUndefined();
    await expect(run.discardRound(first, { roundId: "GONE", reason })).rejects.toThrow("no such round");
  });
});

describe("a proposal", () => {
  async function proposed() {
    const { roundId } = await openTestRound({ A: {} }, { requiresPriceApproval: true });
    const { id: entryId } = await db().coverEntry.findFirstOrThrow({ where: { roundId } });
    const { proposalId } = (await run.reverseCover(first, { roundId, entryId, reason })) as any;
    return {
      roundId,
      proposalId,
      reversals: () => db().coverEntry.count({ where: { reversesId: entryId } }),
    };
  }

  it("is approved by its id, by a colleague on the desk and nobody else", async () => {
    const { roundId, proposalId, reversals } = await proposed();
    await expect(run.approveProposal(first, { proposalId })).rejects.toThrow("You proposed this");
    for (const outsider of [REGULATOR, trader("A")])
      await expect(run.approveProposal(at(`${MON} 10:05`, outsider), { proposalId })).rejects.toThrow(
        "Your role",
      );
    const { fingerprint: reviewed, told } = await run.approveProposal.review(second, { proposalId });
    expect([told, await reversals()]).toEqual([["Supplier A", "the regulators"], 0]);

    const request = { proposalId, reviewed, idempotencyKey: "approve" };
    for (let attempt = 0; attempt < 2; attempt++)
      expect(await run.approveProposal(second, request)).toEqual({ awaitsApproval: false });
    expect(await reversals()).toBe(1);
    expect(await listCorrections(second, { roundId })).toMatchObject([
      { madeBy: "First operator", approvedBy: "Second operator" },
    ]);
    await expectVerified(roundId);
  });

  it("is rejected with a reason, which the desk is told", async () => {
    const { roundId, proposalId, reversals } = await proposed();
    await run.dropProposal(second, { roundId, proposalId, reason: "The cash is there" });
    expect(await db().notice.findMany({ where: { key: `correction:${proposalId}:rejected` } })).toMatchObject(
      [{ audience: "desk", body: expect.stringMatching(/^Second operator rejected: .*The cash is there$/s) }],
    );
    expect(await reversals()).toBe(0);
    await expectVerified(roundId);
  });

  it("cannot be approved once it is taken back", async () => {
    const { roundId, proposalId, reversals } = await proposed();
    await run.dropProposal(first, { roundId, proposalId });
    await expect(run.approveProposal(second, { proposalId })).rejects.toThrow("no longer waiting");
    expect(await reversals()).toBe(0);
  });
});

it("reviews any command, and shows a supplier nothing but its own trades", async () => {
  const { roundId, elect, closeThrough, confirm } = await openTestRound({ A: {}, B: {} });
  for (const id of ["A", "B"]) await elect(id, `${MON} 09:00`, baseload("10"));
  await closeThrough(MON);
  const reopening = await run.reopenDay.review(at(`${MON} 12:00`), { roundId, date: MON, reason });
  expect(reopening.trades.map(({ before, after }) => [before?.status, after?.status])).toEqual(
    Array(2).fill(["Final", "Elected"]),
  );

  await confirm(MON);
  const amendment = { roundId, supplierId: "A", date: MON, percent: baseload("8"), reason };
  expect((await run.proposeAmendment.review(at(`${MON} 19:00`), amendment)).reports).toEqual([
    "Mon 27 Jun 2011, version 2",
  ]);
  const { amendmentId } = (await run.proposeAmendment(at(`${MON} 19:00`), amendment)) as any;
  expect(await run.agreeAmendment.review(at(`${MON} 19:05`, trader("A")), { amendmentId })).toMatchObject({
    trades: [{ supplierId: "A" }],
    reports: [],
  });
});

it("names every command as it is exported, since a proposal finds its command by name", () => {
  const named = Object.entries(run).filter(([, one]) => "commandName" in one);
  expect(named.length).toBeGreaterThan(50);
  for (const [name, one] of named) expect((one as any).commandName).toBe(name);
});
