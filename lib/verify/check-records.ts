import { setImmediate as breathe } from "node:timers/promises";
import { present } from "@/lib/exact/collections";
import { runRoundWithPauses } from "@/lib/rules/subscription";
import { FILE_AND_LOG, FILE_AND_RULES, requireSame, requireSameRecords } from "./difference";
import { requireOutcome } from "./replay-elections";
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
      matrices.map((mw, index) => ({ supplierId: id, version: index + 1, mw })),
    ),
    cover: state.cover,
    formulae: state.formulae,
    quotes: state.desk.quotesAt(Infinity).filter((quote) => bearsOnRound(state.terms, quote)),
    elections: [...state.elections.values()].map(({ facts }, index) => ({ ...facts, order: index + 1 })),
  };
}

/** The whole round in one run from its final inputs, which also shows that no later change reached back in time. */
async function recomputedDecisions(state: RoundState): Promise<object[]> {
  const logged = [...state.elections.values()];
  const { decisions } = await runRoundWithPauses(
    breathe,
    state.terms,
    [...state.participants.values()],
    logged.map(({ election }) => election),
  );
  return logged.map((one) => {
    const {
      id: reference,
      refusal,
      validLines,
      lines,
    } = present(decisions.get(one.election.id), "a decision");
    requireOutcome(one, { refusal, lines: validLines });
    const shared = refusal === null && Boolean(state.days.get(one.date)?.poolAfter);
    return { reference, refusal, lines: validLines, sharedLines: shared ? lines : null };
  });
}

async function recomputedResults(state: RoundState): Promise<RoundFile["results"]> {
  const days = [...state.days.values()];
  return {
    decisions: await recomputedDecisions(state),
    days: days.map(({ trades, pricings, ...day }) => day),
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
