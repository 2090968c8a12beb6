import { setTimeout as sleep } from "node:timers/promises";
import { zipSync } from "fflate";
import { addDays } from "@/lib/exact/dates";
import { UPLOAD_LIMITS } from "@/lib/files/limits";
import {
  commandCall,
  electionCall,
  jsonOf,
  send,
  sessionFor,
  tokenFor,
  formCall,
} from "@/test/support/client";
import type { Desk } from "@/test/support/desk";
import { sharedStringBomb } from "@/test/support/files";
import { at, DESK_USER, everyCell, openTestRound, trader } from "@/test/support/scenario";
import { watchMemory } from "./memory";

const BLOCKED_MS = 5000;
const ELECTION_EVERY_MS = 125;
const POLL_MS = 250;
const MAX_POLLS = 2400;

type Kind = keyof typeof UPLOAD_LIMITS;

/** Headings, and a row that its reader understands, so that a file is read to its end. */
const TABLES: Record<Kind, [headings: string, row: (index: number) => string]> = {
  election: ["Product,Quarter,Percent", () => "Baseload,Q4 2011,10"],
  formulae: ["Product,Quarter,Constant,Gas", () => "Baseload,Q4 2011,8.125,85.31"],
  eligibility: ["Supplier,Quarter,Baseload", () => "Supplier B,Q4 2011,150"],
  pool_prices: [
    "Start (UTC),Minutes,Price",
    (index) => `${new Date(Date.UTC(2011, 5, 1) - index * 900_000).toISOString()},15,${50 + (index % 40)}.25`,
  ],
  quotes: [
    "Date,Fuel,Contract,Settle",
    (index) =>
      `${addDays("2011-06-01", -Math.floor(index / 16))},Gas,Q${(index % 4) + 1} ${2012 + ((index >> 2) % 4)},65.5`,
  ],
};

/** The most rows, padded with spaces to nearly this size. */
function tableOf(kind: Kind, bytes: number) {
  const [headings, row] = TABLES[kind];
  const { rows } = UPLOAD_LIMITS[kind];
  const width = Math.floor(bytes / rows) - 1;
  const lines = Array.from({ length: rows - 1 }, (_, index) => row(index).padEnd(width));
  return Buffer.from(`${[headings, ...lines].join("\n")}\n`);
}

/** Of each kind: the largest file, then the most files, each a zip that unpacks to the limit. */
async function uploadsAtTheLimits() {
  const uploads = (Object.keys(UPLOAD_LIMITS) as Kind[]).flatMap((kind) => {
    const { fileBytes, unpackedBytes, files } = UPLOAD_LIMITS[kind];
    const zip = zipSync({ "a.csv": tableOf(kind, unpackedBytes) }, { level: 3 });
    return [
      { kind, files: [tableOf(kind, fileBytes)] },
      { kind, files: Array(Math.min(files, Math.floor(fileBytes / zip.length))).fill(zip) },
    ];
  });
  return [...uploads, { kind: "election", files: [await sharedStringBomb()] }];
}

/** Sends elections for as long as `work` lasts, and gives the worst gap from a last byte to its stamp. */
async function worstLagMs(desk: Desk, roundId: string, work: () => Promise<unknown>) {
  const token = await tokenFor(trader("A"));
  const lags: Promise<number>[] = [];
  const timer = setInterval(() => {
    let sentMs = 0;
    const call = electionCall(token, roundId, everyCell("10"), crypto.randomUUID());
    const answer = send(desk.port, call, { onConnect: () => (sentMs = desk.nowMs()) });
    lags.push(answer.then((receipt) => Date.parse(jsonOf(receipt).receivedAt) - sentMs));
  }, ELECTION_EVERY_MS);
  await work().finally(() => clearInterval(timer));
  return Math.max(...(await Promise.all(lags)));
}

export async function benchUploads(desk: Desk) {
  const { roundId } = await openTestRound({ A: { mw: everyCell("100") }, B: {} });
  const [session, uploads] = [await sessionFor(DESK_USER), await uploadsAtTheLimits()];
  await desk.setTime(at("2011-06-27 09:00").arrivedAt);

  const stampLagBlockedMs = await worstLagMs(desk, roundId, async () => {
    process.kill(desk.webPid(), "SIGSTOP");
    await sleep(BLOCKED_MS);
    process.kill(desk.webPid(), "SIGCONT");
  });

  const peak = watchMemory(desk);
  const stampLagUploadsMs = await worstLagMs(desk, roundId, async () => {
    for (const { kind, files } of uploads) {
      let view = jsonOf(
        await send(desk.port, await formCall(session, "/api/uploads", { kind, roundId }, files)),
      );
      for (let polls = 0; view.status === "reading"; polls += 1) {
        if (polls === MAX_POLLS) throw new Error(`An upload of ${kind} was never read`);
        await sleep(POLL_MS);
        view = jsonOf(await send(desk.port, commandCall(session, "getUpload", { uploadId: view.id })));
      }
      const [problem] = [...view.problems, ...view.files.flatMap((file) => file.problems)];
      console.error(
        `  ${kind}, ${files.length} × ${files[0].length} bytes: ${problem?.message ?? view.status}`,
      );
    }
  });
  const { allMb, webMb, jobsMb } = peak();
  return {
    stampLagMs: Math.max(stampLagBlockedMs, stampLagUploadsMs),
    stampLagBlockedMs,
    stampLagUploadsMs,
    uploadPeakRssMb: allMb,
    uploadWebMb: webMb,
    uploadReadersMb: allMb - webMb - jobsMb,
  };
}
