import { afterEach, describe, expect, test } from "vitest";
import { db } from "@/lib/platform/db";
import { at, baseload, DESK_USER, openTestRound } from "@/test/support/scenario";
import { invitePerson } from "../accounts/invite-person";
import { suspendSupplier } from "../corrections/suspensions";
import { publishPool } from "../days/publish-pool";
import { listTasks } from "../duties/list-tasks";
import { checkDatabase } from "../reports/check-database";
import { addParticipants } from "../suppliers/add-participants";
import { deleteSupplier } from "../suppliers/delete-supplier";
import { listParticipants } from "../suppliers/list-participants";
import { lodgeCover } from "../suppliers/lodge-cover";
import { createSupplier } from "../suppliers/save-supplier";
import { addTradingDay } from "./add-trading-day";
import { discardRound } from "./discard-round";
import { listRoundSummaries } from "./list-round-summaries";
import { listRounds } from "./list-rounds";
import { openRound } from "./open-round";
import { getOpeningChecklist } from "./opening-checklist";
import { removeTradingDay } from "./remove-trading-day";
import { createRound } from "./save-round";

const desk = at("2011-06-24 13:00");
const administrator = at("2011-06-24 13:00", { ...DESK_USER, role: "administrator" });
const reason = "A slip";
const SHORT = { terms: { window: { first: "2011-06-27", last: "2011-06-27" } } };

const invite = (email: string, role: string, supplierId?: string) =>
  invitePerson(administrator, { name: email, email, role, supplierId });
const accept = ({ userId: id }) =>
  db().user.update({ where: { id }, data: { passwordHash: "set", lastSignedInAt: new Date() } });

afterEach(async () => expect((await checkDatabase([])).filter(([, { agrees }]) => !agrees)).toEqual([]));

test("a discarded draft is found nowhere, and whoever lodged cover in it is told", async () => {
  const open = await openTestRound({ A: {}, B: {} });
  await expect(discardRound(desk, { roundId: open.roundId, reason })).rejects.toThrow("has opened");
  const { roundId } = await createRound(desk, { id: "OOPS", name: "Oops", copySuppliersFrom: open.roundId });
  const cover = { kind: "cash", reference: "Early", amountEur: "5", lodgedAt: "2011-06-24T09:00" };
  await lodgeCover(desk, { roundId, supplierId: "A", ...cover });
  await discardRound(desk, { roundId, reason });

  const lists = await Promise.all([listRounds, listRoundSummaries, listTasks].map((list) => list(desk, {})));
  expect(JSON.stringify(lists)).not.toContain("Oops");
  await expect(openRound(desk, { roundId })).rejects.toThrow("no such round");
  await expect(createRound(desk, { id: "OOPS", name: "Again" })).rejects.toThrow("discarded draft");
  expect(await db().notice.findMany({ where: { subject: "Oops will not open" } })).toMatchObject([
    { audience: "A" },
  ]);
});

test("an added day can be removed until its elections open, and the round goes on without it", async () => {
  const { roundId, elect, closeThrough, confirm } = await openTestRound({ A: {} }, SHORT);
  const remove = (date: string, when: string) => removeTradingDay(at(when), { roundId, date, reason });
  for (const date of ["2011-06-28", "2011-06-29"])
    await addTradingDay(desk, { roundId, date, window: "initial", reason });
  await expect(remove("2011-06-27", "2011-06-24 14:00")).rejects.toThrow("is not an added day");
  await expect(remove("2011-06-28", "2011-06-28 08:30")).rejects.toThrow("elections have opened");

  await closeThrough("2011-06-28");
  await elect("A", "2011-06-29 07:00", baseload("5"));
  await remove("2011-06-29", "2011-06-29 08:29");
  expect((await elect("A", "2011-06-29 09:00", baseload("5"))).refusal).toBe("window-closed");
  expect(await db().notice.count({ where: { subject: { contains: "no longer a trading day" } } })).toBe(2);
  await confirm("2011-06-27", "", "2011-06-29 18:00");
  await publishPool(at("2011-06-30 09:00"), { roundId });
});

test("a supplier can be deleted, invitations and all, only if it was never used", async () => {
  const { roundId } = await openTestRound({ A: {} });
  for (const id of ["TYPO", "SEEN", "BARRED"]) await createSupplier(desk, { id, name: id });
  await addParticipants(desk, { roundId, supplierIds: ["TYPO", "BARRED"] });
  await suspendSupplier(desk, { roundId, supplierId: "BARRED", from: "2011-06-28", reason });
  await addTradingDay(desk, { roundId, date: "2011-07-13", window: "initial", reason });
  await invite("one@typo.example", "trader", "TYPO");
  await accept(await invite("one@seen.example", "viewer", "SEEN"));
  for (const id of ["A", "SEEN", "BARRED"])
    await expect(deleteSupplier(desk, { id })).rejects.toThrow("stays on record");

  await deleteSupplier(desk, { id: "TYPO" });
  await createSupplier(desk, { id: "TYPO", name: "Another company" });
  expect(await db().user.count({ where: { supplierId: "TYPO" } })).toBe(0);
  expect(await db().notice.count({ where: { audience: "TYPO" } })).toBe(0);
});

describe("being ready", () => {
  test("needs a trader who can sign in: an invitation or a viewer will not do", async () => {
    const { roundId } = await openTestRound({ C: {} });
    const holdUps = async () => (await listParticipants(desk, { roundId })).standings[0].holdUps;
    await accept(await invite("viewer@c.example", "viewer", "C"));
    const invitation = await invite("trader@c.example", "trader", "C");
    expect(await holdUps()).toEqual(["None of its traders can sign in"]);
    await accept(invitation);
    expect(await holdUps()).toEqual([]);
  });

  test("needs two people at the desk who can sign in, where one must approve the other", async () => {
    const { roundId } = await createRound(desk, { id: "TWO", name: "Two", requiresPriceApproval: true });
    await accept(await invite("first@seller.example", "administrator"));
    const second = await invite("second@seller.example", "desk");
    await expect(openRound(desk, { roundId })).rejects.toThrow("No second person");
    await accept(second);
    expect((await getOpeningChecklist(desk, { roundId })).at(-1)).toMatchObject({
      key: "approvers",
      missing: [],
    });
  });
});

test("papers carry forward only when the desk says so, and the cover's date never does", async () => {
  const { roundId: copySuppliersFrom } = await openTestRound({ A: {} });
  const papersOf = async (id: string, papersStillHold?: boolean) => {
    await createRound(desk, { id, name: id, copySuppliersFrom, papersStillHold });
    return (await listParticipants(desk, { roundId: id })).standings[0].papers;
  };
  expect(await papersOf("AFRESH")).toMatchObject({ masterAgreementOn: null });
  expect(await papersOf("CARRIED", true)).toMatchObject({
    masterAgreementOn: "2011-06-20",
    tradingMandateOn: "2011-06-20",
    authorisedTradersOn: "2011-06-20",
    creditCoverOn: null,
  });
});
