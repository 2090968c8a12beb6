// The front's thread, which `dc-desk start` runs beside its own work.
import { parentPort, workerData } from "node:worker_threads";
import { Front } from "@/lib/platform/front/front";
import type { FrontOptions, Order, Report } from "@/lib/platform/front/messages";

const front = new Front(workerData as FrontOptions);

function report(): void {
  parentPort?.postMessage({ clearThroughMs: front.clearThroughMs } satisfies Report);
}

parentPort?.on("message", (order: Order) => {
  if (order === "report") report();
  // In a thread, this ends the thread alone.
  else if (order === "stop") void front.stop().then(() => process.exit());
  else front.webPort = order.webPort;
});
await front.listen();
report();
