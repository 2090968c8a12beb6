import { db } from "@/lib/platform/db";
import { seeded } from "@/test/support/seeded";
import { startCluster } from "./cluster";
import { findLosses } from "./find-losses";
import { playRound, type Run } from "./play-round";
import { Striker } from "./striker";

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
    const random = seeded(seed);
    const striker = new Striker(cluster, random);
    const run: Run = { cluster, striker, random, acknowledged: [] };
    while (striker.counts.faults < faults) {
      await playRound(run);
      onProgress?.(striker.counts.faults);
    }
    const { losses, ...checked } = await findLosses(cluster, run.acknowledged);
    return {
      seed,
      ...striker.counts,
      pairsOfKindAndPhase: striker.pairs.size,
      acknowledgedElections: run.acknowledged.length,
      toldTheyWereLate: await db().election.count({ where: { refusal: "window-closed" } }),
      rounds: await db().round.count(),
      trades: await db().trade.count(),
      notices: await db().notice.count(),
      ...checked,
      losses: [...striker.losses, ...losses],
    };
  } finally {
    await cluster.stop();
  }
}
