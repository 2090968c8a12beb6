import { foldText } from "./text";

const MEASURE = "[kmg]wh?|(?:mega|kilo|giga)watts?(?:[ -]hours?)?";
/** Currencies that none of the desk's figures is in. A pattern, for lower-case text. */
export const FOREIGN_CURRENCY = "chf|[nsd][oek]k|pln|czk|huf|bgn|aud|cad|nzd|jpy|kron(?:e|er|a|or)|zloty";
const CURRENCY = `[€£$¢]|(?:eur|euros?|gb[px]|usd|${FOREIGN_CURRENCY}|(?:pounds? )?sterling|stg|pounds?|pence|(?:us )?dollars?|cents?)`;
const UNIT = String.raw`(?:(?:${CURRENCY}|[cp](?= ?/))(?: ?(?:/|per) ?\w+)?|${MEASURE}|%)(?![a-z])`;

const ONLY_UNIT = new RegExp(String.raw`^[([]?${UNIT}[)\]]?$`);
const DECLARED = new RegExp(
  String.raw`(?:\b(?:units?|currency)(?: ?[:=] ?| )|\b(?:figures|values|quantities|volumes|prices|amounts)(?: are)?(?: \w+)?(?: in)? )(${UNIT})(?=[.,;)]|$| (?:and|for|per|unless)\b)`,
  "g",
);
const STATED = new RegExp(
  String.raw`(?:^(?=\S+(?:$|,| (?:hours?|by|per|for|volumes?|figures|prices)\b))|[([]|\bin )(${UNIT})(?! ?\d)|(?<![\d.]|\bfrom) (${UNIT})(?: [\d/-]+)?\.?$|(?<![a-z])((?:${CURRENCY}|[cp]) ?(?:/|per) ?[km]wh)`,
  "g",
);

function unitsMatching(pattern: RegExp, line: string): string[] {
  return [...foldText(line).matchAll(pattern)].map(([, ...groups]) =>
    groups.join("").replace(/([kmg])\w+watts?(?:[ -](h)ours?)?/, "$1w$2"),
  );
}

/** A cell that is a unit and nothing else: "MWh", "(GBP)", "€/kWh". */
export function isUnit(text: string): boolean {
  return ONLY_UNIT.test(foldText(text));
}

/** The units that a line says its table is in, in lower case: "Units: MWh", "All figures are in kW". */
export function unitsDeclaredIn(line: string): string[] {
  return unitsMatching(DECLARED, line);
}

/**
 * Those, and the units that stand in a title as units do: "(MWh)", "in GBP". The MW of "at least 5 MW"
 * does not.
 */
export function unitsStatedIn(line: string): string[] {
  return [...unitsDeclaredIn(line), ...unitsMatching(STATED, line)];
}

const IN_THOUSANDS =
  /(?:^|[([]|(?<!\d) )'?000(?:'?s\b| ?[)\]]| ?[kmg]wh?\b)|\bin thousands(?! of)|\bthousands? (?:of )?[kmg]wh?\b/;

/** "('000 MWh)" names the right unit, and its figures are still a thousandth of what they seem. */
export function isInThousands(text: string): boolean {
  return IN_THOUSANDS.test(foldText(text));
}

const NOT_EURO_PRICE = /([£$]|(?<![a-z])(p|c|pence|cents?|gb[px]|usd)) ?(\/|per) ?(t|mt|[km]wh)/;

/** "Gas (p/therm)" or "Constant (£/MWh)": a price of fuel or power, in something other than euros. */
export function namesNonEuroPrice(heading: string): boolean {
  return NOT_EURO_PRICE.test(foldText(heading));
}

/** The heading of a column that gives each row's unit or currency. */
export const UNIT_HEADING =
  /^(price)?(currency|ccy|curr?|units?|uom|unitofmeasure(ment)?)(code|name|iso|unit)?$/;
