import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, roundNearest, type DecimalText } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { parseInput, positiveDecimal } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { PRICE_UNITS_PER_LOT } from "./contract";
import { accrualOn } from "./coupons";
import { dividendsPerLot } from "./dividends";
import { addLondonBusinessDays } from "./london-days";
import { firstCouponWarnings, notInIssueProblems } from "./price-factor";
import { businessDay, gilt, lots, optional, party, poundsAndPence } from "./schemas";

const DAYS_TO_PERFORM = 6;

const defaultInput = z.object({
  /** Who is in delivery default. */
  party,
  settlementDay: businessDay,
  /** A day that is no longer a business day (term 13.01). */
  closedDay: optional(businessDay),
  /** Pounds for one lot. */
  invoicingAmount: poundsAndPence,
  lots,
  /** What the clearing house paid or got per £100 nominal: with accrued interest, or clean and with the gilt. */
  dirtyPrice: optional(positiveDecimal),
  cleanPrice: optional(positiveDecimal),
  gilt: optional(gilt),
  dealSettlesOn: optional(businessDay),
  /** Pounds in all: funding and other costs, and any sum still due under term 11. */
  costs: optional(poundsAndPence),
});
type DefaultInput = z.output<typeof defaultInput>;

/** Pounds. */
interface PriceDifference {
  /** The Acquisition Cost or the Sale Price of one lot. */
  obtainedPerLot: DecimalText;
  /** The clearing house's loss on all the lots, before costs. A gain is negative. */
  difference: DecimalText;
  defaulterPays: DecimalText;
  /** A gain that is left after costs never goes to the defaulter. */
  retainedForBoard: DecimalText;
  working: WorkingStep[];
}

export interface DeliveryDefault {
  /** The other party must stand ready until the end of this day. */
  readyUntil: IsoDate;
  /** The Exchange then prices the lots that are still open. */
  cashSettlementPricedOn: IsoDate;
  /** Null until a price is given. */
  priceDifference: PriceDifference | null;
  warnings: string[];
  working: WorkingStep[];
}

interface Obtained {
  price: Decimal;
  formula: string;
  warnings: string[];
}

function priceObtained(input: DefaultInput): Obtained | null {
  const { dirtyPrice, cleanPrice, gilt, settlementDay, dealSettlesOn = settlementDay } = input;
  if (dirtyPrice && cleanPrice)
    throw InputError.at("dirtyPrice", "must be left out when there is a clean price");
  if (dirtyPrice) return { price: dec(dirtyPrice), formula: dirtyPrice, warnings: [] };
  if (!cleanPrice) return null;
  if (!gilt) throw InputError.at("gilt", "is required to add accrued interest to a clean price");
  if (dealSettlesOn >= gilt.maturity || dealSettlesOn < gilt.issueDate)
    throw InputError.at("dealSettlesOn", "must be a day on which the gilt is in issue");
  throwIfAny(notInIssueProblems(gilt, settlementDay, settlementDay, "gilt."));
  const { accrued, formula } = accrualOn(gilt, dealSettlesOn);
  const lostDividends = dividendsPerLot(gilt, settlementDay, dealSettlesOn).map(
    ({ amount }) =>
      `The gilt went ex-dividend after the Settlement Day, so the price leaves out a dividend of £${amount.toFixed(2)} a lot.`,
  );
  return {
    price: accrued.plus(cleanPrice),
    formula: `(${cleanPrice} + ${formula} accrued on ${formatDay(dealSettlesOn)})`,
    warnings: [...firstCouponWarnings(gilt, dealSettlesOn), ...lostDividends],
  };
}

function priceDifference(input: DefaultInput, { price, formula }: Obtained): PriceDifference {
  const { party, invoicingAmount, lots, costs = "0" } = input;
  const perLot = roundNearest(price.times(PRICE_UNITS_PER_LOT), 2).toFixed(2);
  const [name, defaulter, clause, paid, received] =
    party === "seller"
      ? ["Acquisition Cost", "Seller", "16.05(b)", perLot, invoicingAmount]
      : ["Sale Price", "Buyer", "16.06(b)", invoicingAmount, perLot];
  const loss = dec(paid).minus(received).times(lots);
  const owed = loss.plus(costs);
  const [difference, defaulterPays] = [loss.toFixed(2), Decimal.max(owed, 0).toFixed(2)];
  const retainedForBoard = Decimal.max(owed.negated(), 0).toFixed(2);
  const working = [
    { label: `${name} per lot (£)`, formula: `1000 × ${formula}, to the nearest penny`, value: perLot },
    {
      label: "The clearing house's loss (£)",
      formula: `(${paid} − ${received}) × ${lots}`,
      value: difference,
    },
    {
      label: `The ${defaulter} pays (£)`,
      formula: `${difference} + costs of ${costs}, if above zero`,
      value: defaulterPays,
    },
    {
      label: "Kept to the Board's order (£)",
      formula: "any gain that is left after costs",
      value: retainedForBoard,
    },
  ].map((step) => ({ ...step, clause }));
  return { obtainedPerLot: perLot, difference, defaulterPays, retainedForBoard, working };
}

/** Terms 16.05 and 16.06. */
export function calcGiltDefault(raw: unknown): DeliveryDefault {
  const input = parseInput(defaultInput, raw);
  const { party, settlementDay, closedDay } = input;
  const readyUntil = addLondonBusinessDays(settlementDay, DAYS_TO_PERFORM, closedDay);
  const cashSettlementPricedOn = addLondonBusinessDays(readyUntil, 1, closedDay);
  const clause = party === "seller" ? "16.05(a)" : "16.06(a)";
  const obtained = priceObtained(input);
  return {
    readyUntil,
    cashSettlementPricedOn,
    priceDifference: obtained && priceDifference(input, obtained),
    warnings: obtained?.warnings ?? [],
    working: [
      {
        label:
          party === "seller"
            ? "The Buyer keeps the money ready until"
            : "The Seller keeps the gilts ready until",
        formula: `the end of the sixth business day after ${formatDay(settlementDay)}`,
        value: formatDay(readyUntil),
        clause,
      },
      {
        label: "Open lots are priced for cash on",
        formula: "the seventh business day, by the Exchange",
        value: formatDay(cashSettlementPricedOn),
        clause,
      },
    ],
  };
}
