import { Worker } from "node:worker_threads";
import { packagePath } from "../package-root";
import { requestIdStore } from "../request-context";
import type { Reply, Task, Watch } from "./messages";

function fieldsOf(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code, problems } = error as Error & Record<string, unknown>;
  return { name, message, stack, code, problems };
}

/** The child's side of `runInChild`. */
export function serveTasks(perform: (name: string, input: unknown) => Promise<unknown>): void {
  const watchdog = new Worker(packagePath("bin", "watchdog.mjs"));
  const watch = (message: Watch): void => watchdog.postMessage(message);

  async function answer({ name, input, caps, requestId = "" }: Task): Promise<void> {
    watch({ ...caps, cpuBefore: process.cpuUsage() });
    const outcome = await requestIdStore.run(requestId, perform, name, input).then(
      (result) => ({ result }),
      (error: unknown) => ({ error: fieldsOf(error) }),
    );
    watch(null);
    process.send?.({ ...outcome, megabytes: process.memoryUsage.rss() / 2 ** 20 } satisfies Reply);
  }

  // Ctrl-C reaches every process of the desk. This one finishes its task, and ends when its parent does.
  process.on("SIGINT", () => undefined).on("disconnect", () => process.exit());
  process.on("message", (task: Task) => void answer(task));
}
