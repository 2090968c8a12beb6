import { expect, test } from "vitest";
import { db } from "@/lib/platform/db";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { acceptLetters } from "../confirmations/accept-letters";
import { askCorrection } from "../confirmations/corrections";
import { remindLetters } from "../confirmations/remind-letters";
import { countUnread, listNotices, markNoticeRead } from "../notices/inbox";
import { compareRounds, getRoundResult } from "../reports/round-results";
import { getToday } from "./get-today";

const letterOf = async (roundId: string, supplierId: string) =>
  (await db().letter.findFirstOrThrow({ where: { trade: { roundId, supplierId } } })).number;

test("the desk sees who has elected, the MW so far, and whom credit would cut", async () => {
  const { roundId, elect } = await openTestRound({ A: {}, B: { coverEur: "1000" } });
  const { reference } = await elect("A", "2011-06-27 09:00", baseload("10"));
  const { day, shortOfCover } = await getToday(at("2011-06-27 10:00"), { roundId });
  expect(day).toMatchObject({
    suppliers: [{ reference }, { name: "Supplier B", reference: null }],
    mw: baseload("20.000"),
  });
  expect(shortOfCover).toMatchObject([{ supplierId: "B", leftEur: "1000.00" }]);
});

test("a letter is chased after two business days, once a day, unless it is accepted or disputed", async () => {
  const { roundId, elect, closeThrough, confirm } = await openTestRound({ A: {}, B: {}, C: {} });
  await closeThrough("2011-06-29");
  for (const id of ["A", "B", "C"]) await elect(id, "2011-06-30 09:00", baseload("10"));
  await closeThrough("2011-06-30");
  await confirm("2011-06-30");
  await acceptLetters(at("2011-07-01 09:00", trader("B")), {
    roundId,
    numbers: [await letterOf(roundId, "B")],
  });
  await askCorrection(at("2011-07-01 09:00", trader("C")), {
    roundId,
    number: await letterOf(roundId, "C"),
    message: "Why?",
  });

  // Issued on a Thursday, so Friday and Monday are the supplier's.
  const reminder = { roundId, supplierId: "A" };
  await expect(remindLetters(at("2011-07-04 23:00"), reminder)).rejects.toThrow("two business days");
  const tuesday = at("2011-07-05 08:00");
  await remindLetters(tuesday, reminder);
  await remindLetters(tuesday, reminder);
  expect(await getToday(tuesday, { roundId })).toMatchObject({
    unaccepted: [{ supplierId: "A", letters: 1, since: "2011-06-30", isReminded: true }],
    disputes: [{ supplierName: "Supplier C", message: "Why?" }],
  });
  expect(await db().auditEntry.count({ where: { chain: roundId, action: "letters.reminded" } })).toBe(1);
});

test("opening a notice marks that one read, for that person alone", async () => {
  const { elect } = await openTestRound({ N: {}, M: {} });
  await elect("N", "2011-06-27 09:00", baseload("10"));
  const reader = at("2011-06-27 09:05", trader("N"));
  const colleague = at("2011-06-27 09:05", { ...trader("N"), id: "colleague" });
  const before = await countUnread(reader, {});
  const [{ id }] = (await listNotices(reader, {})).notices;
  await markNoticeRead(reader, { id });
  expect((await listNotices(reader, {})).notices.slice(0, 2).map(({ unread }) => unread)).toEqual([
    false,
    true,
  ]);
  expect([await countUnread(reader, {}), await countUnread(colleague, {})]).toEqual([before - 1, before]);
  await expect(markNoticeRead(at("2011-06-27 09:05", trader("M")), { id })).rejects.toThrow("no such notice");
});

test("a round's result is weighted by energy, and its average leaves out what is not priced", async () => {
  const { roundId, elect, closeThrough, confirm } = await openTestRound({ A: {}, B: {} });
  await elect("A", "2011-06-27 09:00", baseload("20"));
  await closeThrough("2011-06-27");
  await confirm("2011-06-27");
  await elect("A", "2011-06-28 09:00", baseload("10"));
  await closeThrough("2011-06-28");
  const { strikeEur } = await db().letter.findFirstOrThrow({ where: { trade: { roundId } } });
  const regulator = at("2011-06-28 12:00", REGULATOR);
  const result = await getRoundResult(regulator, { roundId });
  // 60 of 400 MW, at 2,209 MWh a MW.
  expect(result).toMatchObject({
    total: {
      offeredMwh: "883600",
      mwh: "132540",
      takenPercent: "15.0",
      pricedMwh: "88360",
      averageStrikeEur: strikeEur.toFixed(2),
    },
    suppliers: [
      { supplierId: "A", takeUpPercent: "30.0" },
      { supplierId: "B", takeUpPercent: "0.0" },
    ],
  });
  expect(await compareRounds(regulator, {})).toContainEqual(result);
});
