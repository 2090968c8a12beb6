import { FLAGS, type FlaggedAction } from "@/lib/calculators/imbalance/input";
import { ADJUSTED_VOLUMES, type AdjustedVolumes } from "@/lib/calculators/tagging/elexon";
import { dec, isZero, type DecimalText } from "@/lib/exact/decimal";
import type { Field } from "../layouts";
import type { Unit } from "../parse/number";
import { foldText } from "../parse/text";
import type { ListRow } from "../rows/list-row";

export interface StackAction extends FlaggedAction, Partial<AdjustedVolumes> {
  acceptanceId?: string;
  /** Tells `calc tagging` that the price is not merely missing. */
  unpriced?: boolean;
  /** Elexon's results, beside its adjusted volumes. */
  repricedIndicator?: boolean;
  tlmAdjustedVolume?: DecimalText;
  tlmAdjustedCost?: DecimalText;
}

export const MEGAWATT_HOURS: Unit = { name: "MWh", pattern: /^mwh$/ };
export const POUNDS_PER_MWH: Unit = { name: "£/MWh", pattern: /^(£|gbp|(£|gbp)?(\/|per)mwh)$/ };

export const STACK_FIELDS = {
  date: { label: "Settlement date", aliases: ["date", "settlement day"] },
  period: { label: "Settlement period", aliases: ["period", "sp"] },
  side: { label: "Side", aliases: ["bid offer", "bid or offer"] },
  sequence: { label: "Sequence number" },
  id: { label: "BM Unit", aliases: ["id", "bm unit id", "bmu", "bmu id", "unit", "action", "name"] },
  acceptanceId: { label: "Acceptance", aliases: ["acceptance id", "acceptance number"] },
  bidOfferPairId: { label: "Pair", aliases: ["bid offer pair id", "bid offer pair", "pair id"] },
  volume: {
    label: "Volume",
    aliases: ["accepted volume", "volume mwh", "mwh"],
    required: true,
    unit: { name: MEGAWATT_HOURS.name, wrong: /\b([kg]wh|[kmg]w)\b/ },
  },
  price: {
    label: "Price",
    aliases: ["original price", "price gbp mwh", "price mwh", "price per mwh"],
    unit: { name: POUNDS_PER_MWH.name, wrong: /[€$]|\b(eur|euros?|usd|pence)\b|(\/|per) ?kwh/ },
  },
  soFlag: { label: "SO flag", aliases: ["so"] },
  cadlFlag: { label: "CADL flag", aliases: ["cadl"] },
  storProviderFlag: { label: "STOR flag", aliases: ["stor provider flag", "stor"] },
  transmissionLossMultiplier: { label: "Loss multiplier", aliases: ["transmission loss multiplier", "tlm"] },
  marketPrice: { label: "Market price", aliases: ["market index price"] },
  reserveScarcityPrice: { label: "Reserve scarcity price" },
  buyPriceAdjustment: { label: "Buy price adjustment", aliases: ["buy adjuster"] },
  sellPriceAdjustment: { label: "Sell price adjustment", aliases: ["sell adjuster"] },
  dmatAdjustedVolume: { label: "DMAT adjusted volume" },
  arbitrageAdjustedVolume: { label: "Arbitrage adjusted volume" },
  nivAdjustedVolume: { label: "NIV adjusted volume" },
  parAdjustedVolume: { label: "PAR adjusted volume" },
  repricedIndicator: { label: "Repriced indicator" },
  tlmAdjustedVolume: { label: "TLM adjusted volume" },
  tlmAdjustedCost: { label: "TLM adjusted cost" },
} satisfies Record<string, Field>;
export type StackKey = keyof typeof STACK_FIELDS;
export type StackRow = ListRow<StackKey>;

function parseSide(text: string): "bid" | "offer" | null {
  const side = foldText(text);
  return /^(b|bids?)$/.test(side) ? "bid" : /^(o|offers?)$/.test(side) ? "offer" : null;
}

export function parseFlag(text: string): boolean | null {
  const flag = foldText(text);
  return /^(t|true|y|yes|1)$/.test(flag) ? true : /^(f|false|n|no|0)$/.test(flag) ? false : null;
}

/** A spreadsheet may write pair -1 as -1.0 or with a true minus, and it is still the same pair. */
function readIdNumber(row: StackRow, key: StackKey): string | undefined {
  const text = row.name(key);
  return text === null ? undefined : text.replace("\u2212", "-").replace(/^\+?(-?\d+)(?:[.,]0+)?$/, "$1");
}

/** In a plain list of volumes and prices a blank is a slip, and so it is for an unflagged acceptance. */
function mayBeUnpriced(row: StackRow, { soFlag, cadlFlag, acceptanceId }: StackAction): boolean {
  if (soFlag || cadlFlag) return true;
  return (
    acceptanceId === undefined && (["dmatAdjustedVolume", ...FLAGS] as const).some((key) => row.has(key))
  );
}

export function readAction(row: StackRow): StackAction | null {
  const volume = row.number("volume", { unit: MEGAWATT_HOURS });
  const price = row.number("price", { unit: POUNDS_PER_MWH });
  const side = row.label("side", parseSide, "bid or offer");
  const action: StackAction = {
    id: row.name("id") ?? `Row ${row.index + 1}`,
    acceptanceId: readIdNumber(row, "acceptanceId"),
    bidOfferPairId: readIdNumber(row, "bidOfferPairId"),
    volume: volume ?? "0",
    price,
    unpriced: !row.has("price") || undefined,
    transmissionLossMultiplier: row.number("transmissionLossMultiplier", { sign: "positive" }) ?? undefined,
  };
  for (const name of [...FLAGS, "repricedIndicator"] as const)
    action[name] = row.label(name, parseFlag, "true or false") ?? undefined;
  for (const name of ADJUSTED_VOLUMES) action[name] = row.number(name, { unit: MEGAWATT_HOURS }) ?? undefined;
  for (const name of ["tlmAdjustedVolume", "tlmAdjustedCost"] as const)
    action[name] = row.number(name) ?? undefined;

  if (action.unpriced && !mayBeUnpriced(row, action)) return row.problem("price", "Price is missing");
  if (volume === null) return null;
  if (side && !isZero(volume) && dec(volume).isNegative() !== (side === "bid")) {
    return row.problem(
      "volume",
      `is ${volume}, but ${side === "bid" ? "a bid's volume is negative" : "an offer's volume is positive"}`,
    );
  }
  if (action.bidOfferPairId !== undefined && !row.has("id"))
    return row.problem("id", "BM Unit is missing, and a pair needs one");
  return action;
}
