// Runs work in a child process, so that no file or report can block, bloat or kill the process that asked for it.
import { spawn, type ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { log } from "../log";
import { requestIdStore } from "../request-context";
import type { Caps, Reply, Task } from "./messages";

/** Names the child's script. `dc-desk start` sets it; other commands serve no elections, and work in place. */
export const CHILD_SCRIPT = "DC_DESK_CHILD_SCRIPT";

/** Long enough for a preview and its storing to share one start. */
const IDLE_MS = 5000;
/** A child that has grown past this is not kept, or its garbage would count against the next task. */
const KEPT_MEGABYTES = 200;
/** V8 must collect its garbage well before the whole process reaches the cap. About 110 MB lie outside its heap. */
const HEAP_SHARE = 0.53;

/** The work ended its process. The message completes a sentence such as "Reading the file…". */
class StoppedError extends Error {
  override readonly name = "StoppedError";
}

export function isStoppedError(error: unknown): error is Error {
  return error instanceof Error && error.name === "StoppedError";
}

interface Lanes {
  /** The last piece of work in each queue. */
  last: Map<string, Promise<unknown>>;
  idle: Map<string, { child: ChildProcess; timer: NodeJS.Timeout }>;
}

// Next loads this module once for each of its bundles, and they must share the queues.
const shared = globalThis as { dcDeskLanes?: Lanes };
const { last, idle }: Lanes = (shared.dcDeskLanes ??= { last: new Map(), idle: new Map() });

function inTurn<Result>(queue: string, work: () => Promise<Result>): Promise<Result> {
  const turn = (last.get(queue) ?? Promise.resolve()).then(work, work);
  last.set(queue, turn);
  return turn.finally(() => last.get(queue) === turn && last.delete(queue));
}

function takeChild(lane: string, { megabytes }: Caps): ChildProcess {
  const waiting = idle.get(lane);
  idle.delete(lane);
  clearTimeout(waiting?.timer);
  if (waiting?.child.connected) return waiting.child;
  const flags = [`--max-old-space-size=${Math.floor(megabytes * HEAP_SHARE)}`, "--max-semi-space-size=4"];
  const child = spawn(process.execPath, [...flags, process.env[CHILD_SCRIPT] ?? ""], {
    stdio: ["ignore", "inherit", "pipe", "ipc"],
    serialization: "advanced",
  }).on("error", (err) => log.warn({ err }, "the process for heavy work could not be reached"));
  // It must not keep a desk that is stopping alive. It ends when this process does.
  for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.unref();
  return child;
}

function keepChild(lane: string, child: ChildProcess): void {
  const timer = setTimeout(() => {
    idle.delete(lane);
    child.kill("SIGKILL");
  }, IDLE_MS).unref();
  idle.set(lane, { child, timer });
}

function causeOf(lastWords: string, { seconds, megabytes }: Caps): string {
  if (lastWords.includes("out of time")) return `took more than the limit of ${seconds} seconds`;
  if (lastWords.includes("out of memory")) return `needed more than the limit of ${megabytes} MB of memory`;
  return "stopped unexpectedly";
}

function ask(child: ChildProcess, task: Task): Promise<Reply> {
  return new Promise((resolve, reject) => {
    let lastWords = "";
    const onWords = (chunk: Buffer): void => void (lastWords = (lastWords + chunk.toString()).slice(-8000));
    const onClose = (): void => {
      log.warn({ task: task.name, lastWords }, "heavy work was stopped");
      reject(new StoppedError(causeOf(lastWords, task.caps)));
    };
    child.stderr?.on("data", onWords);
    child.once("close", onClose).once("message", (reply: Reply) => {
      child.off("close", onClose).stderr?.off("data", onWords);
      resolve(reply);
    });
    child.send(task);
  });
}

/**
 * A lane has one child, which does one task at a time. An owner has one place in the lane's queue, so that
 * however much one sender asks for, another waits for a single task of theirs.
 */
export function runInChild(lane: string, owner: string, task: Omit<Task, "requestId">): Promise<unknown> {
  const requestId = requestIdStore.getStore();
  return inTurn(`${lane} for ${owner}`, () =>
    inTurn(lane, async () => {
      const child = takeChild(lane, task.caps);
      const reply = await ask(child, { ...task, requestId });
      if (reply.megabytes < KEPT_MEGABYTES) keepChild(lane, child);
      else child.kill("SIGKILL");
      if ("error" in reply) throw Object.assign(new Error(), reply.error);
      return reply.result;
    }),
  );
}
