// How the files beside this one were made. They stand for what users hold, so they are never made again.
// It imports the release's own modules, so it runs in a checkout of fdf0970, not here. With pg_dump on the
// PATH and an empty UTF-8 database, once for "live" and once for "sample":
//   DATABASE_URL=postgresql://… node scripts/run.mjs record.mjs live /path/to/this/folder
// Every party, figure and secret in them is invented.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { SMTPServer } from "smtp-server";
import { acceptLink } from "@/lib/operations/accounts/accept-link";
import { createFirstAdministrator } from "@/lib/operations/accounts/create-first-administrator";
import { createSetupLink } from "@/lib/operations/accounts/create-setup-link";
import { COMMANDS as run } from "@/lib/operations/commands";
import { drawLetters } from "@/lib/operations/confirmations/letter-pdf";
import { prepareInstallation } from "@/lib/operations/installation/prepare-installation";
import { mailNotices } from "@/lib/operations/notices/mail-notices";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { exportRoundFile } from "@/lib/operations/reports/export-round-file";
import { storeToken } from "@/lib/operations/tokens/store-token";
import { startUpload } from "@/lib/operations/uploads/start-upload";
import { takeBackup } from "@/lib/platform/backup/take-backup";
import { closeDb, db } from "@/lib/platform/db";
import { enqueue, installQueues } from "@/lib/platform/jobs";
import { migrate } from "@/lib/platform/postgres/migrate";
import { keyFax } from "@/test/support/eventful-round";
import { at, baseload, DESK_USER, openTestRound, trader } from "@/test/support/scenario";

const [mode, folder] = process.argv.slice(2);
const url = process.env.DATABASE_URL;
const roundId = "R1";
const write = (name, content) => fs.writeFileSync(path.join(folder, name), gzipSync(content, { level: 9 }));

async function addPeople() {
  const visitor = { networkAddress: "192.0.2.1", browserToken: "invented" };
  const password = { password: "a quiet heron on the weir", passwordAgain: "a quiet heron on the weir" };
  const tokenOf = (link) => link.split("/").at(-1);
  await createFirstAdministrator(visitor, {
    token: tokenOf(await createSetupLink()),
    sellerName: "Invented Seller Ltd",
    sellerAddress: "Invented Street\nDublin",
    name: "Administrator",
    email: "admin@seller.example",
    ...password,
  });
  const admin = at("2011-06-24 13:00", { ...DESK_USER, role: "administrator" });
  const invite = (email, role, supplierId) =>
    run.invitePerson(admin, { name: email, email, role, supplierId });
  const { userId, path: link } = await invite("one@a.example", "trader", "A");
  await acceptLink(visitor, { token: tokenOf(link), ...password });
  await invite("two@a.example", "viewer", "A");
  await invite("gone@b.example", "trader", "B");
  const token = await storeToken(db(), userId, { name: "Trading", scopes: ["trading:read"], days: 36_500 });
  fs.writeFileSync(path.join(folder, "api-token.txt"), token.secret);
}

/** Sends what is waiting. The server has no gone@b.example, and answers 452 for each address in `full`. */
async function sendMail(full) {
  const refuse = (responseCode) => Object.assign(new Error("Refused"), { responseCode });
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _session, done) =>
      done(address === "gone@b.example" ? refuse(550) : full.includes(address) ? refuse(452) : undefined),
    onData: (stream, _session, done) => stream.resume().on("end", done),
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.env.SMTP_URL = `smtp://127.0.0.1:${server.server.address().port}`;
  await mailNotices();
  server.close();
}

/** Cover lodged at 09:20 and reversed at 09:40 backs a fax of 09:30, keyed afterwards. Only the release allows it. */
async function faxOnReversedCover(supplierId, date, percent) {
  const cover = { kind: "cash", reference: "In error", amountEur: "5000000", lodgedAt: `${date}T09:20` };
  const { entryId } = await run.lodgeCover(at(`${date} 09:20`), { roundId, supplierId, ...cover });
  await run.reverseCover(at(`${date} 09:40`), { roundId, entryId, reason: "It was another supplier's" });
  await keyFax(roundId, supplierId, `${date}T09:30`, `${date} 09:50`, percent);
}

async function uploadQuote(date) {
  const bytes = Buffer.from(`Date,Fuel,Contract,Settle,Bid,Ask\n${date},Gas,Q4 2011,65.5,,\n`);
  return (await startUpload(at("2011-06-30 08:00"), { kind: "quotes", files: [{ name: "a.csv", bytes }] }))
    .id;
}

/** Two days confirmed, the third closed and the fourth open, at 10:00 on 30 June 2011. */
async function playHalfARound() {
  const midMerit = (value) => ({ "mid-merit": { "2011-Q4": value } });
  const { elect, closeThrough, confirm } = await openTestRound(
    {
      A: { mw: baseload("40") },
      B: { name: "Ó Súilleabháin & Łukasz <Ltd>", mw: baseload("20") },
      C: { mw: baseload("200"), coverEur: "500000" },
      D: { mw: midMerit("100"), coverEur: "1000" },
      E: { mw: midMerit("100"), coverEur: "1000" },
      NEW: { mw: baseload("90"), newEntrant: true },
    },
    {
      terms: {
        window: { first: "2011-06-27", last: "2011-07-01" },
        supplementalWindow: { first: "2011-07-18", last: "2011-07-18" },
      },
    },
  );
  await addPeople();
  await sendMail([]);
  await elect("A", "2011-06-27 08:00", baseload("10"));
  await elect("A", "2011-06-27 09:00", baseload("33.5"));
  await elect("B", "2011-06-27 09:30", baseload("10"));
  await keyFax(roundId, "B", "2011-06-27T08:45", "2011-06-27 10:00", baseload("70"));
  await closeThrough("2011-06-27");
  await confirm("2011-06-27");
  await run.acceptLetters(at("2011-06-27 19:00", trader("A")), { roundId, numbers: ["R1.A.0001"] });
  const quote = { date: "2011-06-27", series: "gas", contract: "2011-Q4", settle: "70.10" };
  await saveQuotes(at("2011-06-28 08:00"), { quotes: [quote] });
  await confirm("2011-06-27", "The gas price was mistyped", "2011-06-28 08:05");
  await drawLetters();

  await elect("C", "2011-06-28 09:00", baseload("40"));
  await faxOnReversedCover("D", "2011-06-28", midMerit("20"));
  await closeThrough("2011-06-28");
  await confirm("2011-06-28");
  const query = { roundId, number: "R1.B.0002", message: "We meant 7%." };
  await run.askCorrection(at("2011-06-28 19:00", trader("B")), query);
  await elect("A", "2011-06-29 09:00", baseload("27"));
  await closeThrough("2011-06-29");
  await sendMail([]);

  await run.storeUpload(at("2011-06-30 08:01"), { uploadId: await uploadQuote("2011-06-01") });
  await uploadQuote("2011-06-02");
  await run.createRound(at("2011-06-30 08:10"), { id: "DRAFT", name: "A draft", copySuppliersFrom: roundId });
  await elect("A", "2011-06-30 09:00", baseload("15"));
  await sendMail(["two@a.example"]);
  await faxOnReversedCover("E", "2011-06-30", midMerit("20"));
  await elect("A", "2011-06-30 09:55", baseload("5"));
  await enqueue(db(), "draw-letters");
}

await migrate(url);
await installQueues(url);
await (mode === "live" ? playHalfARound() : prepareInstallation("sample"));
const dump = execFileSync("pg_dump", ["--inserts", "--no-owner", "--no-privileges", url], { maxBuffer: 1e9 });
// The lines that start with a backslash are for psql, and are not SQL.
write(`${mode}.sql.gz`, dump.toString().replace(/^\\(un)?restrict .*$/gm, ""));
if (mode === "live") {
  await takeBackup(url, path.join(folder, "live.backup"));
  write("round-file.json.gz", (await exportRoundFile(at("2011-06-30 10:00"), { roundId })).bytes);
}
await closeDb();
