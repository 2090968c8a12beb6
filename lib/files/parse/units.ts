import { foldText } from "./text";

const MEASURE = "[kmg]wh?|(?:mega|kilo|giga)watts?(?:[ -]hours?)?";
const CURRENCY =
  "[€£$¢]|(?:eur|euros?|gb[px]|usd|chf|[nsd][oek]k|pln|sterling|stg|pounds?|pence|dollars?|cents?)";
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

/** The heading of a column that gives each row's unit or currency. */
export const UNIT_HEADING =
  /^(price)?(currency|ccy|curr?|units?|uom|unitofmeasure(ment)?)(code|name|iso|unit)?$/;
