import type { Regime, RegimeTerms } from "./tables";

export interface RegimeDecision {
  /** The regime applied to this round's bids. */
  regime: Regime;
  regimeChanged: boolean;
  regimeReason: string;
  /** True when the rulebook, read strictly, would have stayed in Regime 1. */
  decidedByOurReading: boolean;
}

interface RoundFacts {
  round: number;
  before: Regime;
  upperBound: number;
  roundOneUpperBound: number;
}

export function decideRegime(facts: RoundFacts, terms: RegimeTerms): RegimeDecision {
  const { round, before, upperBound, roundOneUpperBound } = facts;
  const { firstChangeRound, regime2DropTranches, regime3BoundTranches, boundFloorTranches } = terms;
  const decide = (regime: Regime, regimeReason: string, decidedByOurReading = false): RegimeDecision => ({
    regime,
    regimeChanged: regime !== before,
    regimeReason,
    decidedByOurReading,
  });
  const bound = `The reported upper bound, ${upperBound},`;

  if (before === 3) return decide(3, "Regime 3 lasts for the rest of the auction.");
  if (round < firstChangeRound) {
    return decide(before, `Round ${firstChangeRound}'s bids are the first that can change the regime.`);
  }
  if (upperBound <= regime3BoundTranches) {
    const reason = `${bound} is ${regime3BoundTranches} or less.`;
    const strictDrop =
      Math.max(roundOneUpperBound, boundFloorTranches) - Math.max(upperBound, boundFloorTranches);
    if (before === 2 || strictDrop >= regime2DropTranches) return decide(3, reason);
    const strictly = `Read strictly, the rulebook also wants a fall of ${regime2DropTranches} from round 1's ${roundOneUpperBound}, counting any bound below ${boundFloorTranches} as ${boundFloorTranches}, and would stay in Regime 1.`;
    return decide(3, `${reason} This is our reading. ${strictly}`, true);
  }
  const above = `${bound} is above ${regime3BoundTranches}`;
  if (before === 2) return decide(2, `${above}, and a regime never goes back.`);
  const drop = `${regime2DropTranches} below round 1's ${roundOneUpperBound}`;
  return roundOneUpperBound - upperBound >= regime2DropTranches
    ? decide(2, `${above} and at least ${drop}.`)
    : decide(1, `${above} and not yet ${drop}.`);
}
