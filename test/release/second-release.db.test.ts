import { afterAll, beforeAll, expect, test } from "vitest";
import { listProposals } from "@/lib/operations/corrections/read-corrections";
import { getDay } from "@/lib/operations/days/get-day";
import { getElection, listOwnElections } from "@/lib/operations/elections/read-elections";
import { listMarginRuns } from "@/lib/operations/margin/get-margin";
import { listNotices } from "@/lib/operations/notices/inbox";
import { getStatement } from "@/lib/operations/statements/get-statement";
import { listStatements } from "@/lib/operations/statements/list-statements";
import { closeDb } from "@/lib/platform/db";
import { verifyRound } from "@/lib/verify/verify-round";
import { roundFileOf } from "@/test/support/round-file";
import { at, REGULATOR, SECOND_DESK_USER, trader } from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { expectDatabaseToVerify, restored, storedFile, unzipped, upgrade } from "./stored";

const RELEASE = "e810f60";
const roundFile = (roundId: string) => JSON.parse(unzipped(`${roundId}.json.gz`, RELEASE));
const [first, second] = [at("2011-11-08 10:00"), at("2011-11-08 10:05", SECOND_DESK_USER)];

beforeAll(async () => upgrade(await restored(storedFile("live.backup", RELEASE))));
afterAll(closeDb);

test.each(["R1", "R2"])(
  "round %s opens with every record as it was, and its old file verifies",
  async (roundId) => {
    const old = roundFile(roundId);
    expect(await verifyRound(old)).toMatchObject({ agrees: true });
    expect(await roundFileOf(roundId)).toEqual({ ...old, formatVersion: 3 });
  },
);

test("its statement can be read and paid, and its margin run is as it was", async () => {
  const [{ number, paid }] = await listStatements(at("2011-11-08 10:00", trader("A")), {});
  expect(paid).toBe("-1000.00");
  await run.recordPayment(first, {
    number,
    payer: "buyer",
    amountEur: "1",
    paidOn: "2011-11-08",
    reference: "BANK-2",
  });
  expect((await getStatement(first, { number })).paid).toBe("-1001.00");
  expect((await listMarginRuns(first, { roundId: "R1" })).runs[0].totals).toEqual(
    roundFile("R1").delivery.marginRuns[0].totals,
  );
});

test("a form that it withdrew is now kept from its supplier", async () => {
  const own = at("2011-11-08 10:00", trader("B"));
  const withdrawn = (await listOwnElections(own, { roundId: "R2" })).find(
    ({ refusal }) => refusal === "withdrawn",
  )!;
  expect([withdrawn.percent, withdrawn.withdrawal?.reason]).toEqual([{}, "A slip"]);
  expect(JSON.stringify(await listNotices(own, {}))).not.toContain("17%");
  expect((await getElection(at("2011-11-08 10:00", REGULATOR), withdrawn)).receipt.percent).not.toEqual({});
});

test("its waiting proposal can be approved, and it is known who entered what", async () => {
  const roundId = "R2";
  const [{ id: proposalId }] = await listProposals(second, { roundId });
  await run.approveProposal(second, { proposalId });
  const day = async (date: string) => ({
    roundId,
    date,
    fingerprint: (await getDay(first, { roundId, date })).prices!.fingerprint,
  });
  expect(await run.approvePrices(second, await day("2011-06-29"))).toEqual({
    waitsForColleague: ["The withdrawal of Carbon Dec 2011 of 29 Jun 2011"],
  });

  // The release's approval did not say whose work it covered, so it is asked for again.
  const unconfirmed = { ...(await day("2011-06-30")), warningsChecked: true };
  await expect(run.confirmDay(first, unconfirmed)).rejects.toThrow("A second person must approve");
  await run.approvePrices(second, unconfirmed);
  await run.confirmDay(first, unconfirmed);
  await expectDatabaseToVerify();
});
