// How the files beside this one were made. They stand for what users hold, so they are never made again.
// It imports the release's own modules, so it runs in a checkout of e810f60, not here:
//   node scripts/run.mjs record.mjs /path/to/this/folder
// Every party, figure and secret in them is invented.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { exportRoundFile } from "@/lib/operations/reports/export-round-file";
import { takeBackup } from "@/lib/platform/backup/take-backup";
import { closeDb, db } from "@/lib/platform/db";
import { installQueues } from "@/lib/platform/jobs";
import { migrate } from "@/lib/platform/postgres/migrate";
import { startScratchPostgres } from "@/lib/platform/postgres/scratch";
import { COMMANDS as run } from "@/lib/web/commands";
import { issueMonth, saveMonthOfPrices, tradedRound } from "@/test/support/delivery";
import { keyFax } from "@/test/support/eventful-round";
import { at, baseload, everyCell, openTestRound, SECOND_DESK_USER, trader } from "@/test/support/scenario";

const [folder] = process.argv.slice(2);
const reason = "A slip";
const postgres = await startScratchPostgres();
process.env.DATABASE_URL = postgres.url;
await migrate(postgres.url);
await installQueues(postgres.url);

/** R1 needs one person, and is left in its first quarter of delivery. */
async function deliverRound() {
  const { roundId } = await tradedRound({ A: {}, B: { coverEur: "600000" } }, baseload("10"));
  const { amendmentId } = await run.proposeAmendment(at("2011-06-28 19:00"), {
    ...{ roundId, supplierId: "A", date: "2011-06-27", reason },
    percent: baseload("8"),
  });
  await run.agreeAmendment(at("2011-06-28 19:30", trader("A")), { amendmentId });
  return async () => {
    const desk = at("2011-11-07 10:00");
    await saveMonthOfPrices(desk, "2011-10", (index) => String(50 + (index % 20)));
    const { statements } = await issueMonth(desk, roundId, "2011-10");
    const payment = { payer: "buyer", amountEur: "1000", paidOn: "2011-11-07", reference: "BANK-1" };
    await run.recordPayment(desk, { ...payment, number: statements[0].number });
    await run.runMargin(desk, { roundId, quotesDate: "2011-06-28", estsem: everyCell("40") });
  };
}

/** R2 needs two people, and has the two things that the release let one of them do alone. */
async function twoPersonRound() {
  const [first, second] = ["2011-06-29", "2011-06-30"];
  const terms = { window: { first, last: second } };
  const round = await openTestRound({ A: {}, B: {} }, { terms, requiresPriceApproval: true });
  const { roundId } = round;
  const approve = async (context, date) =>
    run.approvePrices(context, { roundId, date, fingerprint: await round.fingerprint(date) });
  const carbon = { series: "carbon", contract: "2011-12" };

  await round.elect("A", `${first} 09:00`, baseload("10"));
  const wrong = await keyFax(roundId, "B", `${first}T08:40`, `${first} 10:00`, baseload("17"));
  await run.withdrawElection(at(`${first} 10:10`), { reference: wrong.reference, reason });
  await run.withdrawElection(at(`${first} 10:20`, SECOND_DESK_USER), { reference: wrong.reference, reason });
  await round.closeThrough(first);
  await approve(at(`${first} 17:30`, SECOND_DESK_USER), first);
  await round.confirm(first);

  const colleague = at(`${first} 19:00`, SECOND_DESK_USER);
  await saveQuotes(colleague, { quotes: [{ ...carbon, date: first }] });
  await approve(colleague, first);
  await round.confirm(first, "Carbon did not trade", `${first} 19:10`);
  const cover = { roundId, supplierId: "A", kind: "cash", reference: "second", amountEur: "5000000" };
  const { entryId } = await run.lodgeCover(colleague, { ...cover, lodgedAt: `${first}T12:00` });
  await run.reverseCover(colleague, { roundId, entryId, reason });

  const waiting = await keyFax(roundId, "B", `${second}T08:40`, `${second} 10:00`, baseload("5"));
  await run.withdrawElection(at(`${second} 10:10`), { reference: waiting.reference, reason });
  await round.closeThrough(second);
  await approve(at(`${second} 17:30`, SECOND_DESK_USER), second);
}

const finishDelivery = await deliverRound();
await twoPersonRound();
await finishDelivery();
for (const { id: roundId } of await db().round.findMany()) {
  const { bytes } = await exportRoundFile(at("2011-11-07 12:00"), { roundId });
  fs.writeFileSync(path.join(folder, `${roundId}.json.gz`), gzipSync(bytes));
}
await takeBackup(postgres.url, path.join(folder, "live.backup"));
await closeDb();
await postgres.stop();
