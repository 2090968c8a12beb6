import type { DecimalText } from "@/lib/exact/decimal";
import { quotientText } from "../tagging/scaled";
import type { AdjustedVolumes } from "../tagging/elexon";
import type { FlaggedAction, ImbalanceInput } from "./input";
import { NIL, over, plus, ratioOf, ratioText, times, type Ratio } from "./ratio";
import { marketPriceOf, runStages, sharesOfAction, type Stages } from "./stages";

export interface PricedAction extends AdjustedVolumes {
  id: FlaggedAction["id"];
  repriced: boolean;
  /** After the scarcity price and repricing. Null for an action that is left without one. */
  finalPrice: DecimalText | null;
}

export interface Pricing {
  input: ImbalanceInput;
  stages: Stages;
  actions: PricedAction[];
  netImbalanceVolume: DecimalText;
  systemPrice: DecimalText;
  /** Step 8's sums over the actions that PAR keeps, unsigned. Null when the market price applies. */
  mean: { volume: Ratio; cost: Ratio; adjuster: DecimalText } | null;
}

const NONE = ratioText(NIL);

/** Step 8, with what each stage leaves of each action. Nothing is rounded on the way. */
export function pricePeriod(input: ImbalanceInput): Pricing {
  const stages = runStages(input);
  const { stack, niv, replacement } = stages;
  const replacementText = replacement && ratioText(replacement.price);
  let [weights, costs] = [NIL, NIL];

  const actions = stages.actions.map(({ id, price, transmissionLossMultiplier }, index): PricedAction => {
    const shares = sharesOfAction(stages, index);
    const volume = stack.volumes[index] ?? 0n;
    const all = shares ? quotientText(volume, stack.volumeUnit) : NONE;
    const left = ([part, whole]: Ratio = NIL): DecimalText =>
      part === whole ? all : quotientText(volume * part, whole * stack.volumeUnit);
    if (shares && shares.par !== NIL) {
      const kept = times([niv > 0n ? volume : -volume, stack.volumeUnit], shares.par);
      const weight = times(kept, ratioOf(transmissionLossMultiplier ?? "1"));
      weights = plus(weights, weight);
      costs = plus(
        costs,
        times(weight, shares.repriced && replacement ? replacement.price : ratioOf(price ?? "0")),
      );
    }
    return {
      id,
      repriced: shares?.repriced ?? false,
      dmatAdjustedVolume: all,
      arbitrageAdjustedVolume: left(shares?.arbitrage),
      nivAdjustedVolume: left(shares?.niv),
      parAdjustedVolume: left(shares?.par),
      finalPrice: shares?.repriced ? replacementText : shares?.lostPrice ? null : price,
    };
  });

  const adjuster = (niv > 0n ? input.buyPriceAdjustment : input.sellPriceAdjustment) ?? "0";
  const price =
    niv === 0n
      ? marketPriceOf(input, "the net imbalance volume is zero")
      : plus(over(costs, weights), ratioOf(adjuster));
  return {
    input,
    stages,
    actions,
    netImbalanceVolume: quotientText(niv, stack.volumeUnit),
    systemPrice: ratioText(price),
    mean: niv === 0n ? null : { volume: weights, cost: costs, adjuster },
  };
}
