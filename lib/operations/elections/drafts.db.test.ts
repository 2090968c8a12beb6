import { expect, test } from "vitest";
import { db } from "@/lib/platform/db";
import { maximumElection } from "@/lib/rules/decide-lines";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { getDraft, getDraftSetting, saveDraft } from "./drafts";

const EVENING = "2011-06-27 19:00";
const colleague = { ...trader("A"), id: "colleague", name: "Colleague" };

test("a draft is shared within the supplier, leaves no trace for anyone else, and never becomes an election", async () => {
  const { roundId, closeThrough } = await openTestRound({ A: {}, B: {} });
  const traces = () => Promise.all([db().auditEntry.count(), db().notice.count(), db().election.count()]);
  const before = await traces();
  await saveDraft(at(EVENING, trader("A")), { roundId, percent: baseload("17"), basedOn: 0 });
  expect(await traces()).toEqual(before);

  const viewer = at(EVENING, { ...colleague, role: "viewer" });
  expect((await getDraft(viewer, { roundId })).draft).toMatchObject({
    date: "2011-06-28",
    percent: baseload("17"),
  });
  expect((await getDraft(at(EVENING, trader("B")), { roundId })).draft).toBeNull();
  for (const context of [at(EVENING), at(EVENING, REGULATOR)])
    await expect(getDraft(context, { roundId })).rejects.toMatchObject({ code: "forbidden" });

  await closeThrough("2011-06-28");
  expect(await db().election.count({ where: { roundId } })).toBe(0);
  expect(await getDraft(at("2011-06-29 09:00", colleague), { roundId })).toMatchObject({
    day: { date: "2011-06-29" },
    draft: { date: "2011-06-28" },
  });
});

test("nobody overwrites a colleague's draft unseen, even at the same moment", async () => {
  const { roundId } = await openTestRound({ A: {} });
  const save = (actor, percent, basedOn) => saveDraft(at(EVENING, actor), { roundId, percent, basedOn });
  const both = await Promise.all([save(trader("A"), baseload("5"), 0), save(colleague, baseload("6"), 0)]);
  expect(both.map(({ saved }) => saved).sort()).toEqual([false, true]);
  expect(both[0].draft).toEqual(both[1].draft);
  expect(await save(colleague, {}, both[0].draft.version)).toEqual({ saved: true, draft: null });
  await expect(save(colleague, { peak: { "2012-Q3": "5" } }, 0)).rejects.toThrow("not on offer");
});

test("an election spends the draft, and the next is previewed with that election counted", async () => {
  const { roundId, elect } = await openTestRound({ A: { mw: baseload("20") } });
  const morning = at("2011-06-27 09:00", trader("A"));
  await saveDraft(morning, { roundId, percent: baseload("60"), basedOn: 0 });
  await elect("A", "2011-06-27 09:00", baseload("60"));
  expect(await getDraft(morning, { roundId })).toMatchObject({ day: { date: "2011-06-28" }, draft: null });
  expect(maximumElection((await getDraftSetting(morning, { roundId })).position)).toEqual(baseload("40"));
  expect((await getDraftSetting(at("2011-07-12 09:00", trader("A")), { roundId })).position).toBeNull();
  await expect(
    saveDraft(at("2011-07-22 11:00", trader("A")), { roundId, percent: baseload("1"), basedOn: 0 }),
  ).rejects.toThrow("No day is left");
});
