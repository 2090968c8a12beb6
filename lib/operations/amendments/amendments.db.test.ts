import { expect, it } from "vitest";
import { db } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";
import { verifyRound } from "@/lib/verify/verify-round";
import { keyFax } from "@/test/support/eventful-round";
import { traded } from "@/test/support/round-file";
import { at, baseload, openTestRound, SECOND_DESK_USER, trader } from "@/test/support/scenario";
import { askCorrection } from "../confirmations/corrections";
import { pageTrades } from "../confirmations/page-trades";
import { getLetter } from "../confirmations/read-letters";
import { publishPool } from "../days/publish-pool";
import { reopenDay } from "../days/reopen-day";
import { getSupplierHome } from "../elections/get-supplier-home";
import { approvePrices } from "../prices/approve-prices";
import { getDailyReport } from "../reports/get-daily-report";
import { getSummaryReport } from "../reports/get-summary-report";
import { listDisputes } from "../reports/list-disputes";
import { loadRoundFile } from "../reports/load-round-file";
import { proposeAmendment } from "./propose-amendment";
import { agreeAmendment, attachAgreement, declineAmendment } from "./settle-amendment";

const [MON, TUE, FIRST, SECOND] = ["2011-06-27", "2011-06-28", "2011-07-18", "2011-07-19"];
const terms = { window: { first: MON, last: TUE }, supplementalWindow: { first: FIRST, last: SECOND } };

/** A has taken all of its 20 MW on Monday, which is confirmed. B has taken none of its own. */
async function afterMonday(coverEur = "900000000") {
  const round = await openTestRound(
    { A: { mw: baseload("20"), coverEur }, B: { mw: baseload("20"), coverEur: "260000" } },
    { terms },
  );
  const { roundId } = round;
  await round.elect("A", `${MON} 09:00`, baseload("100"));
  await round.closeThrough(MON);
  await round.confirm(MON);
  async function propose(when: string, supplierId: string, date: string, percent: Grid) {
    const result = await proposeAmendment(at(when), {
      roundId,
      supplierId,
      date,
      percent,
      reason: "Misread",
    });
    return result as { amendmentId: string };
  }
  const amend = async (when: string, supplierId: string, date: string, percent: string) =>
    agreeAmendment(at(when, trader(supplierId)), await propose(when, supplierId, date, baseload(percent)));
  const trades = async () => await pageTrades(at(`${SECOND} 20:00`), { roundId, offset: 0, limit: 10 });
  const file = async () => JSON.parse(JSON.stringify(await loadRoundFile(db(), roundId)));
  return { ...round, propose, amend, trades, file };
}

it("needs a second person before the supplier hears of it, where the round needs two", async () => {
  const { roundId, elect, closeThrough, fingerprint, confirm } = await openTestRound(
    { A: {} },
    { requiresPriceApproval: true },
  );
  await elect("A", `${MON} 09:00`, baseload("10"));
  await closeThrough(MON);
  const second = at(`${MON} 19:00`, SECOND_DESK_USER);
  await approvePrices(second, { roundId, date: MON, fingerprint: await fingerprint(MON) });
  await confirm(MON);
  const input = { roundId, supplierId: "A", date: MON, percent: baseload("5"), reason: "Misread" };
  const counts = async () => [
    await db().proposal.count({ where: { roundId } }),
    await db().amendment.count({ where: { roundId } }),
  ];
  await proposeAmendment(at(`${MON} 19:00`), input);
  expect(await counts()).toEqual([1, 0]);
  await proposeAmendment(second, input);
  expect(await counts()).toEqual([0, 1]);
});

it("changes nothing until the supplier itself agrees", async () => {
  const { propose, trades } = await afterMonday();
  const proposal = await propose(`${MON} 19:00`, "A", MON, baseload("0"));
  await expect(agreeAmendment(at(`${MON} 19:10`, trader("B")), proposal)).rejects.toThrow(
    "no such amendment",
  );
  await declineAmendment(at(`${MON} 19:20`, trader("A")), { ...proposal, reason: "It is right" });
  await expect(agreeAmendment(at(`${MON} 19:30`, trader("A")), proposal)).rejects.toThrow("already declined");
  expect((await trades()).items).toMatchObject([{ mw: "20.000", letter: { version: 1 } }]);
});

it("cancels a trade with a letter and a new report, and no list counts it", async () => {
  const { roundId, amend, trades, file } = await afterMonday();
  await amend(`${MON} 19:00`, "A", MON, "0");
  expect(await trades()).toEqual({ items: [], total: 0 });
  const letter = (number: number) => getLetter(at(`${MON} 20:00`), { number: `${roundId}.A.000${number}` });
  expect([(await letter(1)).status, (await letter(2)).status, (await letter(2)).document.title]).toEqual([
    "superseded",
    "cancelled",
    "Cancellation Letter",
  ]);
  expect(await getDailyReport(at(`${MON} 20:00`), { roundId, date: MON })).toMatchObject({
    issue: { version: 2 },
    figures: { volumes: [] },
  });
  const forged = await file();
  expect(await verifyRound(forged)).toMatchObject({ agrees: true });
  forged.inputs.amendments[0].percent = baseload("1.00");
  expect(await verifyRound(forged)).toMatchObject({ agrees: false });
});

it("gives a trade at the day's strike to a supplier that had none, if its limits and cover allow", async () => {
  const { amend, trades, file } = await afterMonday();
  await expect(amend(`${MON} 19:00`, "B", MON, "12.5")).rejects.toThrow("a whole percentage");
  await expect(amend(`${MON} 19:00`, "B", MON, "60")).rejects.toThrow(
    "€302,787.63 more cover, and €260,000.00 remains",
  );
  await amend(`${MON} 19:00`, "B", MON, "50");
  const [own, gained] = (await trades()).items;
  expect(gained).toMatchObject({
    mw: "10.000",
    electionReference: "",
    letter: { strikeEur: own.letter?.strikeEur },
  });
  expect(await verifyRound(await file())).toMatchObject({ agrees: true });
});

it("frees eligibility from when it takes effect", async () => {
  const { roundId, amend, elect, file } = await afterMonday();
  await amend(`${TUE} 09:00`, "A", MON, "60");
  expect((await elect("A", `${TUE} 09:30`, baseload("100"))).lines).toMatchObject([{ percent: "40.00" }]);
  await expect(amend(`${TUE} 09:40`, "A", MON, "61")).rejects.toThrow("0% of the eligibility is left");
  expect((await keyFax(roundId, "A", `${TUE}T08:45`, `${TUE} 10:00`, baseload("100"))).lines).toMatchObject([
    { percent: "0.00" },
  ]);
  expect(await verifyRound(await file())).toMatchObject({ agrees: true });
});

it("leaves a published pool and its qualifiers as they were, and takes a supplemental increase from what is left", async () => {
  const { roundId, amend, elect, closeThrough, confirm, file } = await afterMonday();
  await closeThrough(TUE);
  await publishPool(at(`${TUE} 12:00`), { roundId });
  await expect(amend(`${TUE} 13:00`, "B", MON, "10")).rejects.toThrow("can only be lowered");
  await amend(`${TUE} 13:00`, "A", MON, "75");
  expect((await elect("A", `${FIRST} 09:00`, baseload("50"))).lines).toMatchObject([
    { baseMw: "20.0", mw: "10.000" },
  ]);
  await closeThrough(FIRST);
  await confirm(FIRST);
  await amend(`${FIRST} 19:00`, "A", FIRST, "80");
  await elect("A", `${SECOND} 09:00`, baseload("50"));
  await expect(amend(`${SECOND} 09:10`, "A", FIRST, "81")).rejects.toThrow(
    "must wait until Tue 19 Jul 2011 is closed",
  );
  await closeThrough(SECOND);
  const { figures } = await getSummaryReport(at(`${SECOND} 12:00`), { roundId });
  expect(figures.cells[0]).toMatchObject({
    poolMw: "20.0",
    supplementalMw: "20.000",
    leftMw: "5.000",
    freedMw: "5.000",
  });
  expect(await verifyRound(await file())).toMatchObject({ agrees: true });
});

it("lets a late-keyed form take only what a supplemental increase has left of the pool", async () => {
  const { roundId, amend, elect, closeThrough, confirm, file } = await afterMonday();
  await closeThrough(TUE);
  await publishPool(at(`${TUE} 12:00`), { roundId });
  await elect("A", `${FIRST} 09:00`, baseload("50"));
  await closeThrough(FIRST);
  await confirm(FIRST);
  await closeThrough(SECOND);
  await amend(`${SECOND} 13:00`, "A", FIRST, "80");
  await reopenDay(at(`${SECOND} 13:30`), { roundId, date: SECOND, reason: "A fax was overlooked" });
  const key = (percent: string) =>
    keyFax(roundId, "A", `${SECOND}T09:00`, `${SECOND} 14:00`, baseload(percent));
  await expect(key("21")).rejects.toThrow("would sell again what an amendment has since taken");
  expect((await key("20")).lines).toMatchObject([{ percent: "20.00" }]);
  expect(await verifyRound(await file())).toMatchObject({ agrees: true });
});

it("leaves no letter to accept and no request open, once it has cancelled a trade", async () => {
  const { roundId, amend } = await afterMonday();
  const own = at(`${MON} 19:00`, trader("A"));
  const number = `${roundId}.A.0001`;
  await askCorrection(own, { roundId, number, message: "We sent no form." });
  await amend(`${MON} 19:10`, "A", MON, "0");
  expect((await getSupplierHome(own, { roundId })).lettersToAccept).toBe(0);
  expect(await listDisputes(at(`${MON} 19:20`), { roundId })).toEqual([]);
  expect((await getLetter(own, { number })).requests).toMatchObject([
    { reply: { answer: `Letter ${roundId}.A.0002 supersedes this one. Reason: Misread` } },
  ]);
});

it("warns all who take part that a pro-rated trade cannot be raised again", async () => {
  const round = await openTestRound(
    { A: { mw: baseload("20") }, B: { mw: baseload("20") }, C: { mw: baseload("10") } },
    { terms },
  );
  const { roundId, elect, closeThrough, confirm } = round;
  for (const date of [MON, FIRST]) {
    for (const id of ["A", "B"]) await elect(id, `${date} 09:00`, baseload("100"));
    await closeThrough(date === MON ? TUE : date);
  }
  await confirm(FIRST);
  const [desk, own] = [at(`${FIRST} 19:00`), at(`${FIRST} 19:00`, trader("A"))];
  const lowering = { roundId, supplierId: "A", date: FIRST, percent: baseload("40"), reason: "Misread" };
  const reviews = [await proposeAmendment.review(desk, lowering)];
  const amendment: any = await proposeAmendment(desk, lowering);
  reviews.push(await agreeAmendment.review(own, amendment), await attachAgreement.review(desk, amendment));
  for (const { warnings } of reviews)
    expect(warnings).toContainEqual(
      expect.stringContaining("Lowering Baseload Q4 2011 cannot be undone: its pool is sold out"),
    );

  const reviewed = reviews[2].fingerprint;
  await expect(attachAgreement(desk, { ...amendment, reviewed })).rejects.toThrow("agreement: is required");
  await attachAgreement(desk, {
    ...amendment,
    reviewed,
    agreement: { name: "yes.pdf", bytes: new Uint8Array(1) },
  });
  expect(await traded(roundId)).toContain(`${FIRST} A 4.000`);
});
