import { FUELS, type Fuel } from "@/lib/rules/formula";
import type { Unit } from "../parse/number";
import { foldText } from "../parse/text";

const FUEL_WORDS: Record<Fuel, RegExp> = {
  gas: /^(gas|natgas|naturalgas|nbp)$/,
  coal: /^(coal|api2?|ara)$/,
  carbon: /^(carbon|co2|co₂|euas?|ecx|emissions)$/,
};
/** The rest of the indices' names in sections 5.1.1 to 5.1.3. "Gas oil" and "TTF gas" are other things. */
const INDEX_WORDS =
  /^(ice|uk|natural|nat|futures?|forward|swaps?|argus|rotterdam|cif|2|eu|ets|dioxide|price|quarters|monthly)$/;
const PRICE_WORDS =
  /^(prices|quotes?|settles?|settlements?|closing|close|curves?|end|market|europe|fuels?|bids?|asks?|offers?)$/;

export const ANOTHER_MARKET = "names another market: the prices must be NBP gas, API2 coal or EUA carbon";

const OWN_MARKETS: Record<Fuel, RegExp> = { gas: /\bnbp\b/, coal: /\bapi ?2\b/, carbon: /\beuas?\b/ };
const HUB_WORDS: Record<Fuel, RegExp> = {
  gas: /^(uk|gb|national|balancing|point|nat|natural)$/,
  coal: /^(cif|2|amsterdam|rotterdam|antwerp|nwe?)$/,
  carbon: /^(eu|ets|dioxide)$/,
};
const VENUE_WORDS =
  /^(ice|ifeu|endex|eex|otc|exchange|hub|futures?|forwards?|swaps?|energy|quarter(s|ly)|monthly|argus|platts|icis|heren)$/;
const OTHER_MARKETS: Record<Fuel, RegExp> = {
  gas: /\b(gas ?oil|brent|wti|ttf|dutch|zeebrugge|ztp|peg|psv|ncg|gaspool|henry hub|jkm|lng|zee|vtp|cegh|pvb|trs|nymex|aeco)\b/,
  coal: /\b(api ?[3-8]|newcastle|richards bay|coking)\b/,
  carbon: /\b(cers?|erus?|ukas?|euaas?|rggi|uk (allowances?|ets|carbon))\b/,
};

function wordsOf(text: string): string[] {
  return foldText(text)
    .replace(/\([^()]*\/[^()]*\)/g, "")
    .split(/[\s.,:#()_-]+/)
    .filter(Boolean);
}

export function fuelsMentionedIn(text: string): Fuel[] {
  const words = wordsOf(text).flatMap((word) => word.split("/"));
  return FUELS.filter((fuel) => words.some((word) => FUEL_WORDS[fuel].test(word)));
}

/** Whether a word has a place in the title of the rulebook's prices. */
export function isPriceWord(word: string): boolean {
  return [INDEX_WORDS, PRICE_WORDS, ...Object.values(FUEL_WORDS)].some((pattern) => pattern.test(word));
}

function spaced(text: string): string {
  return foldText(text).replace(/[\s.,:#()_-]+/g, " ");
}

/** A market that could be taken for this fuel's. In a row, "NBP-TTF" is the spread between the two. */
export function mentionsAnotherMarket(text: string, fuel: Fuel): boolean {
  return OTHER_MARKETS[fuel].test(spaced(text));
}

/** A title may speak of other markets beside the fuel's own. */
export function namesAnotherMarket(text: string, fuel: Fuel): boolean {
  return mentionsAnotherMarket(text, fuel) && !OWN_MARKETS[fuel].test(spaced(text));
}

/** Hubs are too many to list, so a column of them must name the fuel's own, or only where it is traded or reported. */
export function isOwnHub(text: string, fuel: Fuel): boolean {
  const known = [FUEL_WORDS[fuel], HUB_WORDS[fuel], VENUE_WORDS, PRICE_WORDS];
  const isOwn =
    OWN_MARKETS[fuel].test(spaced(text)) ||
    wordsOf(text).every((word) => known.some((one) => one.test(word)));
  return isOwn && !mentionsAnotherMarket(text, fuel);
}

/** Gas, NBP, ICE UK Natural Gas, Coal (API2), EUA, CO2 */
export function parseFuel(text: string): Fuel | null {
  const [fuel] = fuelsMentionedIn(text);
  return fuel && wordsOf(text).every((word) => FUEL_WORDS[fuel].test(word) || INDEX_WORDS.test(word))
    ? fuel
    : null;
}

const PER_TONNE = "((/|per)(t|mt|ton|tonne|metrictonne)(co2e?)?)?";

export const QUOTE_UNITS: Record<Fuel, Unit> = {
  gas: { name: "pence per therm", pattern: /^((p|pence|gbx)((\/|per)(th|thm|therm))?|ppt)$/ },
  coal: { name: "US dollars per tonne", pattern: new RegExp(`^(\\$|us\\$|usd)?${PER_TONNE}$`) },
  carbon: { name: "euros per tonne", pattern: new RegExp(`^(€|eur|euros?)?${PER_TONNE}$`) },
};

const CURRENCIES: [Fuel | "pounds", RegExp][] = [
  ["gas", /\b(p|GBp)\b/],
  ["gas", /\b(pence|gbx|ppt)\b/i],
  ["coal", /\$|\busd\b|dollar/i],
  ["carbon", /€|\beur(os?)?\b/i],
  ["pounds", /\bGBP ?(\/|per\b)/],
  ["pounds", /£|\bpounds?\b/i],
];
export const OTHER_MEASURES = /[km]wh|mmbtu|\bgj\b/i;

export function currenciesIn(text: string): (Fuel | "pounds")[] {
  return CURRENCIES.filter(([, pattern]) => pattern.test(text)).map(([owner]) => owner);
}

/** Whether a title, a heading or a unit cell names a currency or a measure, and not the fuel's own. */
export function namesAnotherUnit(text: string, fuel: Fuel): boolean {
  const named = currenciesIn(text);
  // Exchanges give GBP as the currency of prices in pence.
  if (fuel !== "gas" && /\bgbp\b/i.test(text)) named.push("pounds");
  return OTHER_MEASURES.test(text) || (named.length > 0 && !named.includes(fuel));
}
