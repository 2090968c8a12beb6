// npm run bench -- [--json] [--only PART]
import { parseArgs } from "node:util";
import { buildWeb } from "@/lib/cli/serve/web-server";
import { log } from "@/lib/platform/log";
import { benchCloseDay } from "./close-day";
import { benchElections } from "./elections";
import { benchImbalance } from "./imbalance";
import { memoryPeaks, withLiveDesk, withUnwatchedDesk } from "./measure";
import { benchPages } from "./pages";
import { benchSettle } from "./settle";
import { benchTagging } from "./tagging";
import { benchUploads } from "./uploads";

/** Each part gives figures by key. Those with a target below are judged. */
const PARTS = {
  tagging: benchTagging,
  imbalance: benchImbalance,
  elections: () => withLiveDesk(benchElections),
  close: () => withLiveDesk(benchCloseDay),
  uploads: () => withUnwatchedDesk(benchUploads),
  settle: () => withLiveDesk(() => benchSettle()),
  pages: () => withLiveDesk((one) => withLiveDesk((ten) => benchPages(one, ten))),
};

const TARGETS: Record<string, ["≥" | "≤", number]> = {
  submitVsEmptyRoute: ["≥", 0.18],
  rushLost: ["≤", 0],
  stampLagMs: ["≤", 250],
  closeDayGrowth: ["≤", 11],
  closeOnlyGrowth: ["≤", 11],
  settleGrowth: ["≤", 11],
  settleVsDraw: ["≤", 1],
  pageGrowth: ["≤", 1.3],
  taggingGrowth: ["≤", 13],
  imbalanceGrowth: ["≤", 13],
  electionPageKb: ["≤", 250],
  peakRssMb: ["≤", 600],
  uploadPeakRssMb: ["≤", 900],
};

function isMissed(key: string, value: number) {
  if (!(key in TARGETS)) return false;
  const [sign, target] = TARGETS[key];
  return !(sign === "≥" ? value >= target : value <= target);
}

function verdict(key: string, value: number) {
  return key in TARGETS ? `${isMissed(key, value) ? "MISSED" : "met"} (${TARGETS[key].join(" ")})` : "";
}

const { values } = parseArgs({ options: { json: { type: "boolean" }, only: { type: "string" } } });
const parts = Object.entries(PARTS).filter(([name]) => (values.only ?? name) === name);
if (parts.length === 0) {
  console.error(`--only takes one of ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

log.level = "silent";
await buildWeb(new AbortController().signal);
const figures: Record<string, number> = {};
for (const [name, measure] of parts) {
  console.error(`Measuring ${name}…`);
  Object.assign(figures, await measure());
}
const [peak] = memoryPeaks.toSorted((a, b) => b.allMb - a.allMb);
if (peak)
  Object.assign(figures, {
    peakRssMb: peak.allMb,
    peakWebMb: peak.webMb,
    peakJobsMb: peak.jobsMb,
  });

const rounded = Object.entries(figures).map(([key, value]) => [key, Number(value.toPrecision(4))] as const);
if (values.json) console.log(JSON.stringify(Object.fromEntries(rounded), null, 2));
else
  for (const [key, value] of rounded)
    console.log(`${key.padEnd(22)}${String(value).padStart(8)}  ${verdict(key, figures[key])}`);

const missed = Object.keys(figures).filter((key) => isMissed(key, figures[key]));
if (missed.length > 0) console.error(`Missed: ${missed.join(", ")}.`);
process.exitCode = missed.length > 0 ? 1 : 0;
