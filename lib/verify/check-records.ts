import { setImmediate as breathe } from "node:timers/promises";
import { present } from "@/lib/exact/collections";
import { runRoundWithPauses } from "@/lib/rules/subscription";
import { FILE_AND_LOG, FILE_AND_RULES, requireSame, requireSameRecords } from "./difference";
import { requireOutcome, requireTradesStand } from "./election-events";
import { bearsOnRound, type RoundFile } from "./round-file";
import type { RoundState } from "./round-state";

function loggedInputs(state: RoundState): RoundFile["inputs"] {
  const participants = [...state.participants.values()];
  return {
    suppliers: participants.map(({ id, papers }) => ({
      id,
      name: state.desk.supplierNames.get(id),
      ...papers,
    })),
    eligibility: participants.flatMap(({ id, matrices }) =>
      matrices.map(({ isCorrection, ...matrix }, index) => ({
        supplierId: id,
        version: index + 1,
        ...matrix,
        ...(isCorrection && { isCorrection }),
      })),
    ),
    cover: state.cover,
    formulae: state.formulae,
    quotes: state.desk.quotesAt(Infinity).filter((quote) => bearsOnRound(state.terms, quote)),
    elections: [...state.elections.values()].map(({ facts, election: { withdrawn } }, index) => ({
      ...facts,
      withdrawn,
      order: index + 1,
    })),
    corrections: state.corrections,
    amendments: [...state.amendments.values()],
    suspensions: participants.flatMap(({ id, suspensions }) =>
      suspensions.map((period) => ({ supplierId: id, ...period })),
    ),
  };
}

/** The whole round in one run from its final inputs, which also shows that no later change reached back in time. */
async function recomputedDecisions(
  state: RoundState,
): Promise<Pick<RoundFile["results"], "decisions" | "days">> {
  const logged = [...state.elections.values()];
  const { decisions, poolsAfter } = await runRoundWithPauses(
    breathe,
    state.terms,
    [...state.participants.values()],
    logged.map(({ election }) => election),
  );
  const poolAfter = (date: string): object | null =>
    state.days.get(date)?.status === "open" ? null : (poolsAfter.get(date) ?? null);
  const outcomes = logged.map((one) => {
    const {
      id: reference,
      refusal,
      validLines,
      lines,
    } = present(decisions.get(one.election.id), "a decision");
    requireOutcome(one, { refusal, lines: validLines });
    requireTradesStand(state, one, lines);
    const shared = refusal === null && poolAfter(one.date) !== null;
    return { reference, refusal, lines: validLines, sharedLines: shared ? lines : null };
  });
  const days = [...state.days.values()].map(({ decided, trades, pricings, ...day }) => ({
    ...day,
    poolAfter: poolAfter(day.date),
  }));
  return { decisions: outcomes, days };
}

async function recomputedResults(state: RoundState): Promise<RoundFile["results"]> {
  const days = [...state.days.values()];
  return {
    ...(await recomputedDecisions(state)),
    trades: days.flatMap(({ trades }) => trades),
    pricings: days.flatMap(({ pricings }) => pricings),
    letters: [...state.letters.values()],
    reports: state.reports.map(({ record }) => record),
  };
}

function namesOf<Sections extends object>(sections: Sections): (keyof Sections)[] {
  return Object.keys(sections) as (keyof Sections)[];
}

/** Once the whole log is replayed, the file's inputs and results must be exactly what it leaves. */
export async function checkRecords(state: RoundState): Promise<void> {
  const { file, details, terms } = state;
  requireSame("The round", file.round, { id: file.log.round.chain, ...details, terms }, FILE_AND_LOG);
  const inputs = loggedInputs(state);
  for (const name of namesOf(inputs)) requireSameRecords(name, file.inputs[name], inputs[name], FILE_AND_LOG);
  const results = await recomputedResults(state);
  for (const name of namesOf(results)) {
    await breathe();
    requireSameRecords(name, file.results[name], results[name], FILE_AND_RULES);
  }
}
