import { dec } from "@/lib/exact/decimal";
import type { Problem } from "@/lib/exact/input-error";
import type { Auction, Edc, PricedRound, Round } from "./input";
import { REGIMES, type DecrementTable } from "./tables";

function nameProblems({ edcs }: Auction | PricedRound): Problem[] {
  return edcs.flatMap(({ name }, index) =>
    edcs.findIndex((other) => other.name === name) < index
      ? [{ field: `edcs.${index}.name`, message: `${name} is listed twice` }]
      : [],
  );
}

function bidProblem(registeredBidders: number, edc: Edc, round: Round): string | null {
  const bid = Object.hasOwn(round.tranchesBid, edc.name) ? round.tranchesBid[edc.name] : undefined;
  if (bid === undefined) return "is required";
  const most = registeredBidders * edc.loadCap;
  if (bid > most) {
    return `${bid} tranches is more than ${registeredBidders} bidders × a load cap of ${edc.loadCap} = ${most}`;
  }
  const excess = bid - edc.trancheTarget;
  if (excess > round.excessSupplyUpperBound) {
    return `an excess supply of ${excess} tranches is more than the reported upper bound of ${round.excessSupplyUpperBound}`;
  }
  return null;
}

function roundProblems({ registeredBidders, edcs, rounds }: Auction): Problem[] {
  const names = new Set(edcs.map(({ name }) => name));
  return rounds.flatMap((round, index) => {
    const at = (name: string, message: string | null): Problem[] =>
      message ? [{ field: `rounds.${index}.tranchesBid.${name}`, message }] : [];
    return [
      ...edcs.flatMap((edc) => at(edc.name, bidProblem(registeredBidders, edc, round))),
      ...Object.keys(round.tranchesBid).flatMap((name) =>
        at(name, names.has(name) ? null : "is not one of the EDCs"),
      ),
    ];
  });
}

/** For a run of rounds, of which the first reported the bound given. */
function startProblems(
  { startingRegime, roundOneUpperBound, terms }: Auction | PricedRound,
  firstRound: number,
  roundCount: number,
  firstBound?: number,
): Problem[] {
  if (startingRegime > 1 && firstRound < terms.firstChangeRound) {
    return [{ field: "startingRegime", message: `must be 1 before round ${terms.firstChangeRound}` }];
  }
  const field = "roundOneUpperBound";
  if (roundOneUpperBound === undefined) {
    const canChange = firstRound + roundCount > terms.firstChangeRound;
    return firstRound > 1 && startingRegime === 1 && canChange
      ? [{ field, message: "is required, because the change to Regime 2 is measured from it" }]
      : [];
  }
  const given = firstBound ?? roundOneUpperBound;
  return firstRound === 1 && given !== roundOneUpperBound
    ? [{ field, message: `differs from the upper bound given with round 1, ${given}` }]
    : [];
}

function limitProblem({ steps }: DecrementTable, index: number): string | null {
  const limit = steps[index]?.ratioUpTo;
  if (index === steps.length - 1)
    return limit ? "must be left out of a table's last step, which has no limit" : null;
  if (!limit) return "is required in every step but a table's last";
  const before = steps[index - 1]?.ratioUpTo;
  return before && dec(limit).lte(before) ? `must be above the step before, ${before}` : null;
}

function tableProblems({ tables }: Auction | PricedRound): Problem[] {
  const problems: Problem[] = [];
  tables.forEach((table, index) => {
    const first = tables.findIndex(
      (each) => each.regime === table.regime && each.minTrancheTarget === table.minTrancheTarget,
    );
    if (first < index) {
      const message = `Regime ${table.regime} already has a table from ${table.minTrancheTarget} tranches`;
      problems.push({ field: `tables.${index}.minTrancheTarget`, message });
    }
    for (const step of table.steps.keys()) {
      const message = limitProblem(table, step);
      if (message) problems.push({ field: `tables.${index}.steps.${step}.ratioUpTo`, message });
    }
  });
  for (const regime of REGIMES) {
    if (!tables.some((table) => table.regime === regime && table.minTrancheTarget === 1)) {
      problems.push({
        field: "tables",
        message: `Regime ${regime} needs a table for tranche targets from 1`,
      });
    }
  }
  return problems;
}

/** What is impossible in an auction whose fields are each well formed. */
export function auctionProblems(auction: Auction): Problem[] {
  return [
    ...nameProblems(auction),
    ...startProblems(
      auction,
      auction.firstRound,
      auction.rounds.length,
      auction.rounds[0]?.excessSupplyUpperBound,
    ),
    ...roundProblems(auction),
    ...tableProblems(auction),
  ];
}

/** The same for the inverse, which looks at one round and the next. */
export function inverseProblems(input: PricedRound): Problem[] {
  const { round, excessSupplyLowerBound, excessSupplyUpperBound } = input;
  const reversed = { field: "excessSupplyLowerBound", message: "must not be above the upper bound" };
  return [
    ...nameProblems(input),
    ...startProblems(input, round, 2, excessSupplyUpperBound),
    ...(excessSupplyLowerBound > excessSupplyUpperBound ? [reversed] : []),
    ...tableProblems(input),
  ];
}
