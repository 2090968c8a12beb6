// Work that grows with a file or a round is done in a child process, under caps on time and memory.
import { present } from "@/lib/exact/collections";
import type { Context } from "@/lib/ledger/base/context";
import { OperationError } from "@/lib/ledger/base/errors";
import { APART_SCRIPT, isStoppedError, runApart } from "@/lib/platform/apart/run-apart";
import { deskClock } from "@/lib/platform/clock";
import { requireRole, type Operation } from "./operation";

/** Uploads have a lane of their own, so that a supplier's file never waits for a regulator's report. */
const LANE_MEGABYTES = { uploads: 300, reports: 1500 };
const REPORT_SECONDS = 120;

type Work<Input, Result> = (context: Context, input: Input) => Promise<Result>;
type Call = Omit<Context, "clock"> & { input: unknown };

const works = new Map<string, Work<never, unknown>>();

/**
 * The same work, done apart. Its input and result must be plain data, and lib/cli/apart.ts must import
 * its module. Past a cap it throws an error that `isStoppedError` knows, and its transaction is rolled back.
 */
export function heavyWork<Input, Result>(
  name: string,
  lane: keyof typeof LANE_MEGABYTES,
  secondsFor: (input: Input) => number,
  work: Work<Input, Result>,
): Work<Input, Result> {
  works.set(name, work);
  return async (context, input) => {
    if (!process.env[APART_SCRIPT]) return work(context, input);
    const { actor, arrivedAt } = context;
    const call: Call = { actor, arrivedAt, input };
    const caps = { seconds: secondsFor(input), megabytes: LANE_MEGABYTES[lane] };
    return (await runApart(lane, actor.supplierId ?? actor.id, { name, input: call, caps })) as Result;
  };
}

/** An operation that checks or exports a whole round, done apart as `heavyWork` is. */
export function heavy<Input, Result>(
  name: string,
  light: Operation<Input, Result>,
): Operation<Input, Result> {
  const apart = heavyWork<Input, Result>(name, "reports", () => REPORT_SECONDS, light);
  async function guarded(context: Context, input: Input): Promise<Result> {
    requireRole(context.actor, light.roles);
    try {
      return await apart(context, input);
    } catch (error) {
      throw isStoppedError(error) ? new OperationError("too-large", `The work ${error.message}.`) : error;
    }
  }
  return Object.assign(guarded, { roles: light.roles });
}

/** In the child. */
export async function performHeavyWork(name: string, call: unknown): Promise<unknown> {
  const { input, ...context } = call as Call;
  const work = present(works.get(name), `the work "${name}" among the imports of lib/cli/apart.ts`);
  return work({ ...context, clock: await deskClock() }, input as never);
}
