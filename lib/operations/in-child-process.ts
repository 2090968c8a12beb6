// Work that grows with a file or a round is done in a child process, under caps on time and memory.
import { z } from "zod";
import { present } from "@/lib/exact/collections";
import type { Context } from "@/lib/ledger/base/context";
import { OperationError } from "@/lib/ledger/base/errors";
import { CHILD_SCRIPT, isStoppedError, runInChild } from "@/lib/platform/child-process/run-in-child";
import { deskClock } from "@/lib/platform/clock";
import { operation, type Operation } from "./operation";

/** Uploads have a lane of their own, so that a supplier's file never waits for a regulator's report. */
const LANE_MEGABYTES = { uploads: 300, reports: 1500 };
const REPORT_SECONDS = 120;

type Task<Input, Result> = (context: Context, input: Input) => Promise<Result>;
type Call = Omit<Context, "clock"> & { input: unknown };

const tasks = new Map<string, Task<never, unknown>>();

/**
 * The same work, done in a child process. Its input and result must be plain data, and lib/cli/child-process.ts must
 * import its module. Past a cap it throws an error that `isStoppedError` knows, and its transaction is rolled back.
 */
export function childTask<Input, Result>(
  name: string,
  lane: keyof typeof LANE_MEGABYTES,
  secondsFor: (input: Input) => number,
  work: Task<Input, Result>,
): Task<Input, Result> {
  tasks.set(name, work);
  return async (context, input) => {
    if (!process.env[CHILD_SCRIPT]) return work(context, input);
    const { actor, arrivedAt } = context;
    const call: Call = { actor, arrivedAt, input };
    const caps = { seconds: secondsFor(input), megabytes: LANE_MEGABYTES[lane] };
    return (await runInChild(lane, actor.supplierId ?? actor.id, { name, input: call, caps })) as Result;
  };
}

/** A `childTask` that checks, exports or settles a whole round. */
export function roundTask<Input, Result>(name: string, work: Task<Input, Result>): Task<Input, Result> {
  const task = childTask(name, "reports", () => REPORT_SECONDS, work);
  return async (context, input) => {
    try {
      return await task(context, input);
    } catch (error) {
      throw isStoppedError(error) ? new OperationError("too-large", `The work ${error.message}.`) : error;
    }
  };
}

/** The same operation, done as a `roundTask`. */
export function inChildProcess<Input, Result>(
  name: string,
  direct: Operation<Input, Result>,
): Operation<Input, Result> {
  const { roles } = direct;
  return operation({ roles, input: z.custom<Input>(), run: roundTask(name, direct) });
}

/** In the child. */
export async function performChildTask(name: string, call: unknown): Promise<unknown> {
  const { input, ...context } = call as Call;
  const work = present(tasks.get(name), `the work "${name}" among the imports of lib/cli/child-process.ts`);
  return work({ ...context, clock: await deskClock() }, input as never);
}
