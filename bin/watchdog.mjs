// A thread of the process that does heavy work. It ends that process at a cap, however busy its main thread is.
import { writeSync } from "node:fs";
import { parentPort } from "node:worker_threads";

const CHECK_MS = 20;
const parent = process.ppid;

/** @type {import("../lib/platform/child-process/messages").Watch} */
let watch = null;
parentPort?.on("message", (/** @type {typeof watch} */ message) => (watch = message));

/**
 * @param {string} lastWords
 * @returns {void}
 */
function end(lastWords) {
  try {
    writeSync(2, lastWords);
  } finally {
    process.kill(process.pid, "SIGKILL");
  }
}

setInterval(() => {
  if (process.ppid !== parent) end("");
  if (!watch) return;
  const { user, system } = process.cpuUsage(watch.cpuBefore);
  if ((user + system) / 1e6 > watch.seconds) end("out of time");
  if (process.memoryUsage.rss() / 2 ** 20 > watch.megabytes) end("out of memory");
}, CHECK_MS);
