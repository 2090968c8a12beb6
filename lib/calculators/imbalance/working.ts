import { dec, type DecimalText } from "@/lib/exact/decimal";
import { formatCount, formatMoney, formatNumber } from "@/lib/exact/format";
import { levelAt } from "../tagging/stack";
import { admissionStep, arbitrageSteps, deMinimisStep, mwh, NOTHING, pounds } from "../tagging/working";
import type { WorkingStep } from "../working";
import type { Pricing } from "./price";
import { ratioText, type Ratio } from "./ratio";
import { sharesOfAction, sideOfAction, termsOf, type SideStages, type Stages } from "./stages";

function perMwh(price: DecimalText): string {
  return `${formatMoney("£", price, Math.max(2, dec(price).decimalPlaces()))}/MWh`;
}

function inStep(number: number, step: Omit<WorkingStep, "clause">): WorkingStep {
  return { ...step, clause: `Step ${number}` };
}

function scarcitySteps({ input, stages }: Pricing): WorkingStep[] {
  if (!input.reserveScarcityPrice) return [];
  const raised = stages.actions.filter((action, index) => action !== input.actions[index]).length;
  const formula = `A STOR offer priced below ${perMwh(input.reserveScarcityPrice)} is raised to it.`;
  return [inStep(1, { label: "Reserve scarcity price", formula, value: formatCount(raised, "offer") })];
}

function priceLimit({ stack }: Stages, { side, sign, lastPricedRank }: SideStages): string {
  const noun = sign > 0n ? "offer" : "bid";
  return lastPricedRank < 0
    ? `No unflagged ${noun} with a price is left, so none keeps its price.`
    : `The dearest unflagged ${noun} left is at ${pounds(stack, levelAt(stack, side, lastPricedRank))}, and flagged ones beyond it lose their price.`;
}

function flagSteps(stages: Stages): WorkingStep[] {
  const steps = [stages.offers, stages.bids]
    .filter(({ unpriced }) => unpriced > 0n)
    .map((side) => ({
      label: `${side.sign > 0n ? "Offers" : "Bids"} without a price`,
      formula: priceLimit(stages, side),
      value: mwh(stages.stack, side.unpriced),
    }));
  const none = { label: "Flagging", formula: "Every action that is left keeps its price.", value: NOTHING };
  return (steps.length > 0 ? steps : [none]).map((step) => inStep(4, step));
}

function nivStep({ stages: { stack }, netImbalanceVolume }: Pricing): WorkingStep {
  const [offers, bids] = [stack.offers, stack.bids].map(({ volume }) => mwh(stack, volume - stack.arbitrage));
  return inStep(5, {
    label: "Net imbalance volume",
    formula: `${offers} of offers less ${bids} of bids. The smaller comes off both sides, dearest first, and unpriced volume before any other.`,
    value: `${formatNumber(netImbalanceVolume)} MWh`,
  });
}

function replacementSteps({ stack, replacement }: Stages): WorkingStep[] {
  if (!replacement) return [];
  const source =
    replacement.volume === 0n
      ? "the market price, since no priced volume remains"
      : `the mean price of the dearest ${mwh(stack, replacement.volume)} of priced volume that remains (RPAR)`;
  const formula = `Unpriced volume that remains takes ${source}.`;
  return [inStep(6, { label: "Replacement price", formula, value: perMwh(ratioText(replacement.price)) })];
}

function priceSteps({ input, stages, mean, systemPrice }: Pricing): WorkingStep[] {
  const result = { label: "Imbalance price", value: perMwh(systemPrice) };
  if (!mean || !stages.par)
    return [inStep(8, { ...result, formula: "With no net imbalance, it is the market price." })];
  const [cost, volume] = [mean.cost, mean.volume].map((sum) => formatNumber(ratioText(sum)));
  return [
    inStep(7, {
      label: "PAR tagging",
      formula: `The dearest ${formatNumber(termsOf(input).par)} MWh that remains is kept, or all if there is less. Equal prices share pro rata.`,
      value: mwh(stages.stack, stages.par.volume),
    }),
    inStep(8, {
      ...result,
      formula: `Volume × loss multiplier × price adds up to ${cost}, and volume × loss multiplier to ${volume}. Divide, then add the ${stages.niv > 0n ? "buy" : "sell"} adjuster of ${perMwh(mean.adjuster)}.`,
    }),
  ];
}

export function imbalanceWorking(pricing: Pricing): WorkingStep[] {
  const { stages } = pricing;
  return [
    ...scarcitySteps(pricing),
    inStep(2, deMinimisStep(stages.stack)),
    ...arbitrageSteps(stages.stack).map((step) => inStep(3, step)),
    ...flagSteps(stages),
    nivStep(pricing),
    ...replacementSteps(stages),
    ...priceSteps(pricing),
  ];
}

/** What each stage leaves of the action at this index. */
export function imbalanceActionWorking({ input, stages }: Pricing, index: number): WorkingStep[] {
  const { stack } = stages;
  const [given, action] = [input.actions[index], stages.actions[index]];
  const raised =
    action?.price && action !== given
      ? [inStep(1, { label: "Raised to the reserve scarcity price", value: perMwh(action.price) })]
      : [];
  const opening = [...raised, inStep(2, admissionStep(stack, index))];
  const shares = sharesOfAction(stages, index);
  if (!shares) return opening;

  const volume = stack.volumes[index] ?? 0n;
  const left = (number: number, label: string, [part, whole]: Ratio): WorkingStep => {
    const percent = formatNumber(ratioText([100n * part, whole]));
    const formula = `${percent}% of ${mwh(stack, volume)}, as for every action that ranks equally with it.`;
    const isPart = part > 0n && part < whole;
    return inStep(number, {
      label,
      formula: isPart ? formula : undefined,
      value: mwh(stack, volume * part, whole),
    });
  };
  const why =
    given?.price === null ? "It was given without one." : priceLimit(stages, sideOfAction(stages, index));
  return [
    ...opening,
    left(3, "Left after arbitrage", shares.arbitrage),
    ...(shares.lostPrice ? [inStep(4, { label: "Price", formula: why, value: "Unpriced" })] : []),
    left(5, "Left after NIV tagging", shares.niv),
    ...(shares.repriced ? replacementSteps(stages) : []),
    left(7, "Left after PAR tagging", shares.par),
  ];
}
