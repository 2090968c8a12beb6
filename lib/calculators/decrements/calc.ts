import { fixed } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import { auctionProblems } from "./check-auction";
import { priceEdc, type EdcResult } from "./decrement";
import { auctionInput, PRICE_PLACES } from "./input";
import { decideRegime, type RegimeDecision } from "./regime";

export interface RoundResult extends RegimeDecision {
  round: number;
  excessSupplyUpperBound: number;
  edcs: Record<string, EdcResult>;
  warnings: string[];
}

export interface DecrementsResult {
  rounds: RoundResult[];
}

// The formulas bound each EDC's excess but never define the auction's total, so this is not a refusal.
function totalExcessWarnings(results: EdcResult[], upperBound: number): string[] {
  const total = results.reduce((tranches, { excessSupply }) => tranches + excessSupply, 0);
  return total > upperBound
    ? [
        `The EDCs' excess supply adds up to ${total} tranches, more than the reported upper bound of ${upperBound}.`,
      ]
    : [];
}

/** The going prices of a BGS-RSCP auction, round by round. */
export function calcDecrements(input: unknown): DecrementsResult {
  const auction = parseInput(auctionInput, input);
  throwIfAny(auctionProblems(auction));

  const roundOneUpperBound = auction.roundOneUpperBound ?? auction.rounds[0]?.excessSupplyUpperBound ?? 0;
  const rounds: RoundResult[] = [];
  for (const { excessSupplyUpperBound: upperBound, tranchesBid } of auction.rounds) {
    const previous = rounds.at(-1);
    const round = auction.firstRound + rounds.length;
    const before = previous?.regime ?? auction.startingRegime;
    const decision = decideRegime({ round, before, upperBound, roundOneUpperBound }, auction.terms);
    const edcs = Object.fromEntries(
      auction.edcs.map((edc) => [
        edc.name,
        priceEdc(auction, edc, {
          regime: decision.regime,
          upperBound,
          tranchesBid: tranchesBid[edc.name] ?? 0,
          goingPrice: previous?.edcs[edc.name]?.nextPrice ?? fixed(edc.startingPrice, PRICE_PLACES),
        }),
      ]),
    );
    const warnings = totalExcessWarnings(Object.values(edcs), upperBound);
    rounds.push({ round, excessSupplyUpperBound: upperBound, ...decision, edcs, warnings });
  }
  return { rounds };
}
