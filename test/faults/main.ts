// npm run faults -- [--faults N] [--seed N]
import { parseArgs } from "node:util";
import { buildWeb } from "@/lib/cli/serve/web-server";
import { log } from "@/lib/platform/log";
import { runFaults } from "./run-faults";

const { values } = parseArgs({
  options: { faults: { type: "string", default: "200" }, seed: { type: "string", default: "1" } },
});
const [faults, seed] = [Number(values.faults), Number(values.seed)];
if (!Number.isInteger(seed) || !Number.isInteger(faults) || faults < 1 || faults > 5000) {
  console.error("--faults takes a whole number from 1 to 5000, and --seed a whole number.");
  process.exit(2);
}

log.level = "silent";
await buildWeb(new AbortController().signal);
const result = await runFaults({
  faults,
  seed,
  onProgress: (done) => console.error(`${done} faults after ${Math.round(performance.now() / 1000)} s…`),
});
console.log(JSON.stringify(result, null, 2));
process.exitCode = result.losses.length > 0 ? 1 : 0;
