import { setFlagsFromString } from "node:v8";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { config } from "./config";
import { PrismaClient, type Prisma } from "./generated/client";
import { sha256 } from "./hash";
import { log } from "./log";
import { poolOptions } from "./postgres/session";

/** The client, or a transaction's. Inside a transaction use only that one. */
export type Db = Prisma.TransactionClient;

/** Prisma sends the parts of an `include` together, even on a transaction's one connection, and pg deprecates that. */
class OneAtATimeClient extends pg.Client {
  constructor(options?: pg.ClientConfig) {
    super(options);
    const send = this.query.bind(this) as (...args: unknown[]) => Promise<unknown>;
    let last: Promise<unknown> = Promise.resolve();
    function query(...args: unknown[]): Promise<unknown> {
      // The pool's own queries come with a callback, and have the connection to themselves.
      if (typeof args.at(-1) === "function") return send(...args);
      const next = (): Promise<unknown> => send(...args);
      return (last = last.then(next, next));
    }
    Object.assign(this, { query });
  }
}

/** A statement that starts with this is prepared once on each connection. Keep it for the few whose text never varies. */
export const PREPARED = "/* prepared */";

function statementName({ sql }: { sql: string }): string {
  return sql.startsWith(PREPARED) ? sha256(sql).slice(0, 32) : "";
}

// Prisma plans queries in WebAssembly, and keeps the plans. Optimising that code costs each process 100 MB.
setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");

// Next loads this module once for pages and once for routes; they share one pool.
const holder = globalThis as { dcDeskDb?: PrismaClient };

export function db(): PrismaClient {
  return (holder.dcDeskDb ??= new PrismaClient({
    adapter: new PrismaPg(
      { ...poolOptions(config().databaseUrl), Client: OneAtATimeClient, max: 10 },
      {
        statementNameGenerator: statementName,
        onPoolError: (error) => log.warn({ err: error }, "idle database connection lost"),
        onConnectionError: (error) => log.warn({ err: error }, "database connection lost"),
      },
    ),
  }));
}

export async function closeDb(): Promise<void> {
  await holder.dcDeskDb?.$disconnect();
  delete holder.dcDeskDb;
}

// Generous, because in a rush it is better to queue than to fail.
const WAITS = { maxWait: 30_000, timeout: 120_000 };

const HEARTBEAT_MS = 2000;

/** Postgres ends a transaction that falls silent. This tells it that slow work is still alive. */
async function withHeartbeat<Result>(tx: Db, work: (tx: Db) => Promise<Result>): Promise<Result> {
  const timer = setInterval(() => void tx.$executeRaw`SELECT`.catch(() => undefined), HEARTBEAT_MS);
  try {
    return await work(tx);
  } finally {
    clearInterval(timer);
  }
}

function isLockTimeout(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { meta } = error as { meta?: { driverAdapterError?: { cause?: { originalCode?: string } } } };
  return meta?.driverAdapterError?.cause?.originalCode === "55P03";
}

/** A wait for a lock times out so that a dead process leaves the queue. A living one starts again. */
async function retryOnLockTimeout<Result>(
  work: (tx: Db) => Promise<Result>,
  isolationLevel?: Prisma.TransactionIsolationLevel,
): Promise<Result> {
  const giveUpMs = performance.now() + WAITS.timeout;
  for (;;) {
    try {
      return await db().$transaction((tx) => withHeartbeat(tx, work), { ...WAITS, isolationLevel });
    } catch (error) {
      if (!isLockTimeout(error) || performance.now() > giveUpMs) throw error;
    }
  }
}

/** `work` may be rolled back and run again, so it must change nothing but the database. */
export function transaction<Result>(work: (tx: Db) => Promise<Result>): Promise<Result> {
  return retryOnLockTimeout(work);
}

/** Several reads that see the database at one moment. */
export function snapshot<Result>(work: (tx: Db) => Promise<Result>): Promise<Result> {
  return retryOnLockTimeout(work, "RepeatableRead");
}

/** Waits for a named lock, shared by every app process and held until the transaction ends. */
export async function lock(tx: Db, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** Marks plain data for a JSON column: Prisma's own type does not take interfaces. */
export function toJson(value: object): Prisma.InputJsonValue {
  return value;
}
