// Loaded with --import into servers that tests start, and shipped in no package. It adds to Date.now(),
// which is all that the app's clock reads, the milliseconds written in a file that the test controls.
import { readFileSync } from "node:fs";

const offsetFile = process.env.DC_DESK_TEST_CLOCK_FILE;
const realNow = Date.now;
const REREAD_MS = 20;

let offsetMs = 0;
let readAtMs = -Infinity;

Date.now = () => {
  if (performance.now() - readAtMs > REREAD_MS) {
    readAtMs = performance.now();
    try {
      offsetMs = Number(readFileSync(offsetFile, "utf8"));
    } catch {
      // The test has finished and removed its folder.
    }
  }
  return realNow() + offsetMs;
};
