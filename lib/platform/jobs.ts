import PgBoss from "pg-boss";
import type { Db } from "./db";
import { log } from "./log";
import { poolOptions } from "./postgres/session";

// A "short" queue holds one waiting job, which suits work that sweeps up whatever is outstanding.
const QUEUES = {
  "send-mail": { policy: "short", retryLimit: 0 },
  "password-link": { policy: "standard", retryLimit: 2, retryDelay: 5, retentionMinutes: 60 },
  "draw-letters": { policy: "short", retryLimit: 0 },
  "draw-statements": { policy: "short", retryLimit: 0 },
  "store-upload": { policy: "standard", retryLimit: 5, retryDelay: 5, expireInSeconds: 300 },
} satisfies Record<string, Omit<PgBoss.Queue, "name">>;

/** Nothing works these any more, but a backup from an earlier release may hold their jobs. */
const RETIRED_QUEUES = ["issue-statements"];

export type JobName = keyof typeof QUEUES;
export type JobHandlers = Record<JobName, (data: unknown) => Promise<void>>;

function connect(options: PgBoss.ConstructorOptions): PgBoss {
  const boss = new PgBoss({ schedule: false, max: 3, ...options });
  boss.on("error", (error) => log.warn({ err: error }, "job queue error"));
  return boss;
}

/** pg-boss hands its options to its pool, though its type names only some of them. */
function queuePool(databaseUrl: string): PgBoss.DatabaseOptions {
  return poolOptions(databaseUrl) as PgBoss.DatabaseOptions;
}

export async function installQueues(databaseUrl: string): Promise<void> {
  const boss = await connect({ ...queuePool(databaseUrl), supervise: false }).start();
  try {
    for (const [name, options] of Object.entries(QUEUES)) await boss.createQueue(name, { name, ...options });
    for (const name of RETIRED_QUEUES) await boss.createQueue(name);
  } finally {
    await boss.stop({ graceful: false });
  }
}

/** The job exists only if the transaction commits. */
export async function enqueue(tx: Db, name: JobName, data: object = {}): Promise<void> {
  const db: PgBoss.Db = {
    executeSql: async (text, values: unknown[]) => ({
      rows: await tx.$queryRawUnsafe<object[]>(text, ...values),
    }),
  };
  await connect({ db }).send(name, data);
}

/** Works the queues until the returned function is called. */
export async function workQueues(databaseUrl: string, handlers: JobHandlers): Promise<() => Promise<void>> {
  // pg-boss does not await its own note that a job has ended. If the database goes away just then, the
  // rejection would end this process, and the web server with it. The job expires and is found again.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "unhandled rejection"));
  const boss = await connect({ ...queuePool(databaseUrl), migrate: false }).start();
  for (const [name, handler] of Object.entries(handlers)) {
    await boss.work(name, { pollingIntervalSeconds: 1 }, async (jobs) => {
      try {
        for (const job of jobs) await handler(job.data);
      } catch (error) {
        log.error({ err: error, job: name }, "job failed");
        throw error;
      }
    });
  }
  return () => boss.stop({ timeout: 5000 });
}
