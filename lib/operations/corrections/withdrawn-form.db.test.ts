import { extractText } from "unpdf";
import { expect, it, vi } from "vitest";
import { mailNotices } from "@/lib/ledger/notices/mail-notices";
import { db } from "@/lib/platform/db";
import { keyFax } from "@/test/support/eventful-round";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { startSmtp } from "@/test/support/smtp";
import { getReceiptPdf } from "../elections/get-receipt-pdf";
import { pageElections } from "../elections/page-elections";
import { getElection, getElectionScan, listOwnElections } from "../elections/read-elections";
import { listNotices } from "../notices/inbox";
import { listCorrections } from "./read-corrections";

const [MON, TUE] = ["2011-06-27", "2011-06-28"];

it("shows the supplier that it was keyed to only that it was withdrawn, when and why", async () => {
  const { roundId, elect, closeThrough } = await openTestRound({ A: { mw: baseload("20") }, B: {} });
  const { reference } = await keyFax(roundId, "A", `${MON}T08:40`, `${MON} 10:00`, baseload("73"));
  await closeThrough(MON);
  // Its receipt says that 73% is already taken.
  await elect("A", `${TUE} 09:00`, baseload("100"));
  const replacement = {
    reference,
    supplierId: "B",
    signatory: "A trader",
    judgement: "clear",
    percent: baseload("73"),
    reason: "It was from Supplier B",
  } as const;
  const { warnings } = await run.replaceElection.review(at(`${TUE} 10:00`), replacement);
  expect(warnings).toContainEqual(
    expect.stringMatching(
      `figures, signatory and scan\\. It has been sent “.*election ${reference} received”`,
    ),
  );
  expect(warnings).toContain("The reason names Supplier B, and Supplier A will read it.");
  await run.replaceElection(at(`${TUE} 10:00`), { ...replacement, reason: "Not yours" });

  const own = at(`${TUE} 10:05`, trader("A"));
  const pdf = await extractText(new Uint8Array((await getReceiptPdf(own, { reference })).bytes), {
    mergePages: true,
  });
  const seen = [
    await getElection(own, { reference }),
    await listOwnElections(own, { roundId }),
    await pageElections(own, { roundId, offset: 0, limit: 10 }),
    await listNotices(own, {}),
    await listCorrections(own, { roundId }),
    pdf.text,
  ];
  expect(JSON.stringify(seen)).not.toMatch(/"73"|73%|73\.00|A trader/);
  expect(pdf.text).toContain("Reason: Not yours");
  await expect(getElectionScan(own, { reference })).rejects.toThrow("no such scan");

  const regulator = at(`${TUE} 10:05`, REGULATOR);
  expect((await getElection(regulator, { reference })).receipt).toMatchObject({
    percent: baseload("73"),
    signatory: "A trader",
    withdrawal: { reason: "Not yours" },
  });
  expect((await getElectionScan(regulator, { reference })).name).toBe("fax.pdf");
});

it("keeps its figures out of mail that has yet to go", async () => {
  const { roundId } = await openTestRound({ MAILED: {} });
  await db().user.create({ data: { ...trader("MAILED"), email: "trader@mailed.example" } });
  const smtp = await startSmtp();
  vi.stubEnv("SMTP_URL", smtp.url);
  const { reference } = await keyFax(roundId, "MAILED", `${MON}T08:40`, `${MON} 10:00`, baseload("17"));
  await run.withdrawElection(at(`${MON} 10:01`), { reference, reason: "Not yours" });
  await mailNotices();
  vi.unstubAllEnvs();
  await smtp.stop();
  const texts = smtp.received.map(({ text }) => text).join();
  expect(texts).toContain("no longer shown");
  expect(texts).not.toContain("17%");
});
