import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/db";
import {
  commandCall,
  electionCall,
  jsonOf,
  send,
  sessionFor,
  tokenFor,
  type Call,
} from "@/test/support/client";
import { DESK_USER, everyCell, openTestRound, trader } from "@/test/support/scenario";
import { seeded } from "@/test/support/seeded";
import { startCluster, type Cluster } from "./cluster";
import { findLosses, type Acknowledged } from "./find-losses";

const SUPPLIERS = ["A", "B", "C", "D", "E", "F"];
const DAYS = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-06-30"];
const TERMS = {
  window: { first: DAYS[0], last: DAYS[2] },
  supplementalWindow: { first: DAYS[3], last: DAYS[3] },
};
const FAULTS = [
  "kill the app",
  "kill Postgres",
  "drop database connections",
  "drop client connections",
] as const;
const PHASES = ["submission", "close", "confirmation"] as const;
const MAX_ATTEMPTS = 300;

type Fault = (typeof FAULTS)[number];
type Phase = (typeof PHASES)[number];

class FaultRun {
  readonly counts = {
    faults: 0,
    faultsThatBrokeARequest: 0,
    retries: 0,
    byKind: {} as Record<string, number>,
  };
  readonly acknowledged: Acknowledged[] = [];
  /** Faults are aimed inside the time that each phase takes when nothing breaks it. */
  private readonly spanMs: Record<Phase, number> = { submission: 60, close: 60, confirmation: 120 };

  constructor(
    private readonly cluster: Cluster,
    private readonly random: () => number,
  ) {}

  /** As a careful client would: the same request again, to either process, until one answers for certain. */
  private async insist(call: Call, app: number, signal: AbortSignal | undefined) {
    const { ports } = this.cluster;
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt += 1) {
      const answer = await send(ports[(app + attempt) % 2], call, attempt === 0 ? { signal } : {}).catch(
        () => null,
      );
      if (answer && answer.status < 500) return jsonOf(answer);
      this.counts.retries += 1;
      await sleep(100);
    }
    throw new Error(`No answer to ${call.path}. The apps last logged:\n${this.cluster.lastWords()}`);
  }

  /** Sends the calls to one process with a fault among them, and then all of them again to the other. */
  private async underFault(phase: Phase, fault: Fault, calls: Call[]) {
    const { cluster, counts, random } = this;
    const app = random() < 0.5 ? 0 : 1;
    const clients = new AbortController();
    const strike = {
      "kill the app": () => cluster.killApp(app),
      "kill Postgres": () => cluster.killPostgres(),
      "drop database connections": () => cluster.dropDatabaseConnections(),
      "drop client connections": () => clients.abort(),
    }[fault];

    const [retriesBefore, startedMs] = [counts.retries, performance.now()];
    const struck = sleep(random() * this.spanMs[phase]).then(strike);
    const answers = await Promise.all(calls.map((call) => this.insist(call, app, clients.signal)));
    if (counts.retries > retriesBefore) counts.faultsThatBrokeARequest += 1;
    else this.spanMs[phase] = performance.now() - startedMs;
    await struck;
    counts.faults += 1;
    counts.byKind[`${fault}, mid-${phase}`] = (counts.byKind[`${fault}, mid-${phase}`] ?? 0) + 1;
    return {
      answers,
      repeats: await Promise.all(calls.map((call) => this.insist(call, 1 - app, undefined))),
    };
  }

  /** Four trading days, in which each kind of fault meets each phase once. */
  async playRound() {
    const { cluster, random } = this;
    await cluster.setTime("2011-06-24 12:00");
    const suppliers = Object.fromEntries(SUPPLIERS.map((id) => [id, { mw: everyCell("20") }]));
    const round = await openTestRound({ ...suppliers, IDLE: { mw: everyCell("20") } }, { terms: TERMS });
    const { roundId } = round;
    const tokens = await Promise.all(SUPPLIERS.map((id) => tokenFor(trader(id))));
    const desk = await sessionFor(DESK_USER);
    const offset = Math.floor(random() * FAULTS.length);

    for (const [day, date] of DAYS.entries()) {
      const faultIn = (phase: Phase) => FAULTS[(offset + day + PHASES.indexOf(phase)) % FAULTS.length];
      await cluster.setTime(`${date} 09:00`);
      const elections = SUPPLIERS.map((supplierId, index) => {
        const percent = everyCell(String(34 + Math.floor(random() * 30)));
        return { supplierId, percent, key: `${roundId} ${date}`, token: tokens[index] };
      });
      const { answers, repeats } = await this.underFault(
        "submission",
        faultIn("submission"),
        elections.map(({ token, percent, key }) => electionCall(token, roundId, percent, key)),
      );
      this.acknowledged.push(
        ...elections.map(({ supplierId, percent, key }, index) => ({
          supplierId,
          percent,
          key,
          references: [answers[index].reference, repeats[index].reference],
        })),
      );

      await cluster.setTime(`${date} 11:05`);
      await this.underFault("close", faultIn("close"), [commandCall(desk, "closeDay", { roundId, date })]);
      await cluster.setTime(`${date} 18:00`);
      const input = { roundId, date, fingerprint: await round.fingerprint(date), warningsChecked: true };
      await this.underFault("confirmation", faultIn("confirmation"), [
        commandCall(desk, "confirmDay", input),
      ]);
    }
  }
}

/** Plays whole rounds until at least this many faults have struck, then looks for anything lost. */
export async function runFaults({
  faults,
  seed,
  onProgress,
}: {
  faults: number;
  seed: number;
  onProgress?: (done: number) => void;
}) {
  const cluster = await startCluster();
  try {
    const run = new FaultRun(cluster, seeded(seed));
    while (run.counts.faults < faults) {
      await run.playRound();
      onProgress?.(run.counts.faults);
    }
    const losses = await findLosses(cluster, run.acknowledged);
    const stored = {
      rounds: await db().round.count(),
      trades: await db().trade.count(),
      notices: await db().notice.count(),
    };
    return { seed, ...run.counts, acknowledgedElections: run.acknowledged.length, ...stored, ...losses };
  } finally {
    await cluster.stop();
  }
}
