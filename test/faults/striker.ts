import { setTimeout as sleep } from "node:timers/promises";
import { jsonOf, send, type Call } from "@/test/support/client";
import type { Cluster } from "./cluster";

const MAX_ATTEMPTS = 600;
/** Some faults come just after the answer, which is when one given before the commit would be found out. */
const OVERSHOOT = 1.3;

type Fault =
  | "kill the app"
  | "kill the web server"
  | "kill Postgres"
  | "drop database connections"
  | "drop client connections";

/**
 * A restart takes a second or three, so most faults are dropped connections. The cycle shares no factor with
 * the steps of a round, so in time every kind meets every step.
 */
const CYCLE = 23;
const KILLS: Record<number, Fault> = {
  0: "kill the app",
  5: "kill Postgres",
  10: "kill the web server",
  15: "kill Postgres",
};

export interface Step {
  phase: string;
  calls: Call[];
  /** Whether what was acknowledged is in the database. It is asked before any repeat could redo it. */
  survived: (answers: any[]) => Promise<boolean>;
  /** A repeat of this one is refused as a conflict, rather than answered as the first was. */
  refusesRepeat?: boolean;
  /** Runs beside the calls, once the front has them. `insist` goes to the other process. */
  meanwhile?: (insist: (call: Call) => Promise<any>) => Promise<unknown>;
}

export class Striker {
  readonly counts = {
    faults: 0,
    faultsThatBrokeARequest: 0,
    retries: 0,
    byKind: {},
    byPhase: {},
    secondsByKind: {},
  };
  readonly pairs = new Set<string>();
  readonly losses: string[] = [];
  /** Faults are aimed inside the time that each phase takes when nothing breaks it. */
  private readonly spanMs: Record<string, number> = {};
  private turn: number;

  constructor(
    private readonly cluster: Cluster,
    private readonly random: () => number,
  ) {
    this.turn = Math.floor(random() * CYCLE);
  }

  /** As a careful client would: the same request again, to either process, until one answers for certain. */
  private async insist(
    call: Call,
    app: number,
    { signal = undefined, isRepeat = false, refusesRepeat = false } = {},
  ) {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt += 1) {
      const port = this.cluster.ports[(app + attempt) % 2];
      const answer = await send(port, call, attempt === 0 ? { signal } : {}).catch(() => null);
      if (answer?.status === 409 && refusesRepeat && (isRepeat || attempt > 0)) return null;
      if (answer && answer.status < 500) return jsonOf(answer);
      this.counts.retries += 1;
      await sleep(50);
    }
    throw new Error(`No answer to ${call.path}. The apps last logged:\n${this.cluster.lastWords()}`);
  }

  private count(fault: Fault, phase: string, ms: number) {
    const { counts } = this;
    counts.faults += 1;
    counts.byKind[fault] = (counts.byKind[fault] ?? 0) + 1;
    counts.byPhase[phase] = (counts.byPhase[phase] ?? 0) + 1;
    counts.secondsByKind[fault] = Math.round(10 * (counts.secondsByKind[fault] ?? 0) + ms / 100) / 10;
    this.pairs.add(`${fault}, ${phase}`);
  }

  /** Sends the calls to one process with a fault among them, checks them, and sends them all again to the other. */
  async play({ phase, calls, survived, refusesRepeat, meanwhile }: Step) {
    const { cluster, counts, random } = this;
    const place = this.turn++ % CYCLE;
    const fault = KILLS[place] ?? (place % 2 === 0 ? "drop database connections" : "drop client connections");
    const app = random() < 0.5 ? 0 : 1;
    const clients = new AbortController();
    const strike = {
      "kill the app": () => cluster.killApp(app),
      "kill the web server": () => cluster.killWebServer(app),
      "kill Postgres": () => cluster.killPostgres(),
      "drop database connections": () => cluster.dropDatabaseConnections(),
      "drop client connections": () => clients.abort(),
    }[fault];

    const [retriesBefore, startedMs] = [counts.retries, performance.now()];
    const struck = sleep(random() * OVERSHOOT * (this.spanMs[phase] ?? 50)).then(strike);
    const answered = Promise.all(
      calls.map((call) => this.insist(call, app, { signal: clients.signal, refusesRepeat })),
    );
    // The front takes connections in turn, so once it has answered this one it has stamped those before.
    const beside =
      meanwhile &&
      send(cluster.ports[app], { path: "/api/ping" })
        .catch(() => null)
        .then(() => meanwhile((call) => this.insist(call, 1 - app)));
    const timed = answered.then(() => {
      if (counts.retries > retriesBefore) counts.faultsThatBrokeARequest += 1;
      else if (fault === "drop client connections") this.spanMs[phase] = performance.now() - startedMs;
    });
    const [answers] = await Promise.all([answered, timed, struck, beside]);
    this.count(fault, phase, performance.now() - startedMs);

    if (!(await survived(answers))) this.losses.push(`an acknowledged ${phase} did not survive "${fault}"`);
    const repeats = await Promise.all(
      calls.map((call) => this.insist(call, 1 - app, { isRepeat: true, refusesRepeat })),
    );
    // A request whose client was dropped may still be running, and must not land in a later step.
    if (refusesRepeat)
      await Promise.all(calls.map((call) => this.insist(call, app, { isRepeat: true, refusesRepeat })));
    return { answers, repeats, fault };
  }
}
