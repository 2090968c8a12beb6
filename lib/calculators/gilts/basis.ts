import { z } from "zod";
import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { fixed, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { InputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { parseInput, positiveDecimal } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { calendarInput, deliveryCalendar, type DeliveryCalendar } from "./calendar";
import { carry, impliedRepoOf, netBasisOf, type Carry, type PricedGilt } from "./carry";
import { marketStep } from "./contract";
import { addLondonBusinessDays } from "./london-days";
import { businessDay, deliveryDays, gilt, interestRate, optional, rows } from "./schemas";

const MAX_DAYS_HELD = 731;

export const basisInput = calendarInput.extend({
  futuresPrice: positiveDecimal,
  /** The day on which the purchase of the gilt settles. */
  purchaseDay: businessDay,
  deliveryDay: businessDay,
  repoRate: optional(interestRate),
  gilts: rows(
    z.object({
      name: z.string(),
      gilt,
      priceFactor: positiveDecimal,
      cleanPrice: positiveDecimal,
      deliveryDays: optional(deliveryDays),
    }),
  ),
});
type BasisInput = z.output<typeof basisInput>;

/** Prices are per £100 nominal, and rates per cent a year, Actual/365. */
interface OnDay {
  /** The day asked for, or the nearest on which the gilt may be delivered. */
  deliveryDay: IsoDate;
  /** Null without a repo rate. */
  netBasis: DecimalText | null;
  impliedRepo: DecimalText;
  working: WorkingStep[];
}

export interface Basis extends OnDay {
  name: string;
  cleanPrice: DecimalText;
  grossBasis: DecimalText;
  /** Has the highest implied repo rate. A tie marks both. */
  cheapest: boolean;
  /** The better of the gilt's first and last days. */
  better: OnDay;
}

export interface HeldGilt extends PricedGilt {
  name: string;
  held: Carry;
  impliedRepo: Decimal;
  onFirstDay: Carry;
  onLastDay: Carry;
}

function dateProblems(input: BasisInput, { lastSettlementDay, closedDay }: DeliveryCalendar): Problem[] {
  const { deliveryMonth, purchaseDay, deliveryDay, gilts } = input;
  const problems: Problem[] = [];
  const refuse = (field: string, message: string): number => problems.push({ field, message });
  const days = daysBetween(purchaseDay, deliveryDay);
  if (!deliveryDay.startsWith(deliveryMonth) && deliveryDay !== lastSettlementDay)
    refuse("deliveryDay", `must be in the delivery month, ${deliveryMonth}`);
  if (deliveryDay === closedDay) refuse("deliveryDay", "is no longer a business day (term 13.01)");
  if (days <= 0 || days > MAX_DAYS_HELD)
    refuse("purchaseDay", `must be before delivery on ${deliveryDay}, by two years at most`);
  for (const { name, gilt, deliveryDays } of gilts) {
    if (gilt.issueDate > purchaseDay) refuse("purchaseDay", `is before ${name} was issued`);
    if (days > 0 && deliveryDays && deliveryDays.last <= purchaseDay)
      refuse("purchaseDay", `is not before the last day on which ${name} may be delivered`);
    if (gilt.maturity <= (deliveryDays?.last ?? lastSettlementDay))
      refuse("deliveryDay", `is not before ${name} matures`);
  }
  return problems;
}

/** Each gilt held to the day asked for, and to the first and last days that are open to it. */
export function holdGilts(input: BasisInput): HeldGilt[] {
  const { futuresPrice, purchaseDay, deliveryDay } = input;
  const calendar = deliveryCalendar(input);
  throwIfAny(dateProblems(input, calendar));
  const soonest = addLondonBusinessDays(purchaseDay, 1, calendar.closedDay);
  return input.gilts.map((row, index) => {
    const { first = calendar.firstSettlementDay, last = calendar.lastSettlementDay } = row.deliveryDays ?? {};
    function heldTo(wanted: IsoDate): Carry {
      const held = carry(
        row,
        futuresPrice,
        purchaseDay,
        wanted < first ? first : wanted > last ? last : wanted,
      );
      if (held.poundDays.lte(0))
        throw InputError.at(`gilts.${index}.cleanPrice`, "is too low to give a repo rate");
      return held;
    }
    const held = heldTo(deliveryDay);
    return {
      ...row,
      held,
      impliedRepo: impliedRepoOf(held),
      onFirstDay: heldTo(soonest),
      onLastDay: heldTo(last),
    };
  });
}

function onDay(held: Carry, repoRate?: DecimalText): OnDay {
  const [rate, net] = [impliedRepoOf(held), repoRate ? netBasisOf(held, repoRate) : null];
  return {
    deliveryDay: held.day,
    netBasis: net && fixed(net, 4),
    impliedRepo: fixed(rate, 3),
    working: [
      ...held.working,
      marketStep("Implied repo rate (%)", "gain × 365 × 100 ÷ pound-days", rate),
      ...(net ? [marketStep("Net basis", `pound-days × ${repoRate}% ÷ 365 − gain`, net)] : []),
    ],
  };
}

/** Carry builds up day by day, so one end of the month is best. A tie goes to the last, which keeps the Seller's options. */
function betterDay({ onFirstDay, onLastDay }: HeldGilt, repoRate?: DecimalText): OnDay {
  const figure = (held: Carry): Decimal => (repoRate ? netBasisOf(held, repoRate) : impliedRepoOf(held));
  const firstWins = figure(onFirstDay).comparedTo(figure(onLastDay)) === (repoRate ? -1 : 1);
  const better = onDay(firstWins ? onFirstDay : onLastDay, repoRate);
  const [name, rule] = repoRate
    ? ["Net basis", "the lower"]
    : ["Implied repo rate (%)", "the higher, as there is no repo rate"];
  const comparison = [
    marketStep(
      `${name} on ${formatDay(onFirstDay.day)}`,
      "the first day on which it can be delivered",
      figure(onFirstDay),
    ),
    marketStep(`${name} on ${formatDay(onLastDay.day)}`, "the last day", figure(onLastDay)),
    { label: "Better day", formula: rule, value: formatDay(better.deliveryDay), clause: "Market practice" },
  ];
  return { ...better, working: [...comparison, ...better.working] };
}

/** Beyond the contract: the return from buying each gilt, selling the future and delivering. */
export function calcGiltBasis(raw: unknown): Basis[] {
  const input = parseInput(basisInput, raw);
  const gilts = holdGilts(input);
  const [best] = gilts.map(({ impliedRepo }) => impliedRepo).sort((a, b) => b.comparedTo(a));
  return gilts.map((row) => ({
    name: row.name,
    cleanPrice: row.cleanPrice,
    grossBasis: fixed(row.held.grossBasis, 4),
    cheapest: best !== undefined && row.impliedRepo.eq(best),
    ...onDay(row.held, input.repoRate),
    better: betterDay(row, input.repoRate),
  }));
}
