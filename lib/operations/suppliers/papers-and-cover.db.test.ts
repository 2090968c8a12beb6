import { expect, test } from "vitest";
import { db } from "@/lib/platform/db";
import { at, openTestRound } from "@/test/support/scenario";
import { checkRound } from "../reports/check-round";
import { listParticipants } from "./list-participants";
import { savePapersAndCover } from "./save-papers-and-cover";

const desk = at("2011-06-24 13:00");
const letter = (amountEur: string) => ({
  kind: "letter_of_credit",
  reference: "LC-1",
  amountEur,
  expiresOn: "",
});
const WITHOUT_PAPERS = { papersOn: null, coverEur: "1" };

test("a grid changes only the papers that it names, and new cover dates a blank cover paper", async () => {
  const { roundId } = await openTestRound({ A: WITHOUT_PAPERS, N: { coverEur: "1", newEntrant: true } });
  const suppliers = {
    A: { papers: { masterAgreementOn: "2011-06-21" }, cover: letter("10") },
    N: { papers: { tradingMandateOn: "" }, cover: { ...letter("20"), expiresOn: "2012-12-31" } },
  };
  await savePapersAndCover(desk, { roundId, lodgedAt: "2011-06-23T09:00", suppliers });
  expect((await listParticipants(desk, { roundId })).standings).toMatchObject([
    { coverLodgedEur: "11.00", papers: { masterAgreementOn: "2011-06-21", creditCoverOn: "2011-06-23" } },
    {
      coverLodgedEur: "21.00",
      papers: { tradingMandateOn: null, creditCoverOn: "2011-06-20", newEntrant: true },
    },
  ]);
  expect(await db().coverEntry.findMany({ where: { expiresOn: "2012-12-31" } })).toMatchObject([
    { supplierId: "N" },
  ]);
  expect(await checkRound(desk, { roundId })).toMatchObject({ agrees: true });
  await expect(
    savePapersAndCover(desk, { roundId, lodgedAt: "2011-06-23T09:00", suppliers }),
  ).rejects.toThrow("suppliers.A.reference: is already in the ledger");
});

test("a grid with a bad row stores nothing, and names the field of each", async () => {
  const { roundId } = await openTestRound({ A: WITHOUT_PAPERS, B: WITHOUT_PAPERS, C: WITHOUT_PAPERS });
  const logged = await db().auditEntry.count();
  const suppliers = {
    A: { cover: letter("10") },
    B: { cover: letter("10.001") },
    C: { papers: { masterAgreementOn: "2011-06-25" } },
  };
  await expect(
    savePapersAndCover(desk, { roundId, lodgedAt: "2011-06-23T09:00", suppliers }),
  ).rejects.toThrow(
    "suppliers.B.amountEur: must be in whole cents\nsuppliers.C.masterAgreementOn: must not be in the future",
  );
  expect(await db().auditEntry.count()).toBe(logged);
});
