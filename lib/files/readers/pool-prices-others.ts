// Each function says why prices are not the Irish day-ahead ones in euro, in the plural, or gives null.
import { isBlank, quote } from "../parse/text";
import { FOREIGN_CURRENCY, isUnit, unitsDeclaredIn, unitsStatedIn } from "../parse/units";

export const IRISH_ZONE = "10Y1001A1001A59C";

const NAMES_IRELAND = new RegExp(
  `(?<![a-z]|northern )(ie|roi|i?-?sem|ireland|irish|${IRISH_ZONE})(?![a-z])`,
  "i",
);
const COUNTRIES = `Germany France Britain England Netherlands Belgium Spain Portugal Italy Austria Switzerland
  Poland Czechia Hungary Romania Greece Denmark Norway Sweden Finland`.replace(/\s+/g, "|");
const NAMES_ELSEWHERE = new RegExp(
  `(?<![A-Za-z])(NI|GB|UK|DE|FR|NL|BE|ES|PT|IT|AT|CH|PL|DK\\d?|NO\\d|SE\\d|FI)(?![A-Za-z])|[Nn]orthern|${COUNTRIES}`,
);
/** "UK" alone is as often a clock or an address. */
const UK_PRICES =
  "(uk|united kingdom)(?= (day|power|prices?|electricity|spot))|(?<=prices,? )(uk|united kingdom)";
const FORECAST = /\bprice forecasts?\b|\bforecast(ed)? ([\w-]+ ){0,2}prices?\b/i;
const NOT_DAY_AHEAD = /intra|(?<![a-z])(ida? ?\d?|idc|bm)(?![a-z])|balanc/i;
const NOT_EURO = new RegExp(
  `[£$¥]|gbp|usd|sterling|pence|pounds?|dollars?|kwh|(/|per) ?gwh|(?<![a-z])(stg|cents?|ron(?= ?/)|${FOREIGN_CURRENCY})(?![a-z])`,
  "i",
);

/** A clause about what the table lacks, or about a rate of exchange. */
const ASIDE = /\b(not|exclud\w+|without|see|rates?|fx)\b/i;

/** What prices are of. A title has more words than a heading, so fewer of them tell. */
export const ASPECTS = {
  auction: {
    own: /day[ -]?ahead|(?<![a-z])dam?(?![a-z])/i,
    other: /(intra|within)[ -]?day|(?<![a-z])(ida ?\d?|idc)(?![a-z])|balancing|imbalance/i,
    name: "intraday or balancing prices",
  },
  area: {
    own: NAMES_IRELAND,
    other: new RegExp(
      String.raw`\b(northern ireland|ni|gb|n2ex|de-lu|${COUNTRIES}|${UK_PRICES}|british|german|french|dutch|belgian|spanish|italian|nordic|nord ?pool)\b(?! (\w+ )?time)`,
      "i",
    ),
    name: "prices of another bidding zone",
  },
  currency: {
    own: /€|(?<![a-z])eur(os?)?(?![a-z])/i,
    other: NOT_EURO,
    name: "prices in another currency or unit",
  },
};
export type Aspect = keyof typeof ASPECTS;

/** ENTSO-E heads a column, or titles a sheet, BZN|DE-LU. Others write "Zone: FR". */
export function otherZoneIn(text: string): string | null {
  const zone =
    /\b(?:BZN|CTA|CTY|MBA)\|.*/.exec(text)?.[0] ??
    /^(?:bidding |price )?(?:zone|area):? ([\w-]+)$/i.exec(text)?.[1];
  return zone ? otherInCell("area", zone) : null;
}

export function otherInHeading(heading: string): string | null {
  const patterns = [
    ["auction", NOT_DAY_AHEAD],
    ["area", NAMES_ELSEWHERE],
    ["currency", NOT_EURO],
  ] as const;
  const [aspect] = patterns.find(([, pattern]) => pattern.test(heading)) ?? [];
  return aspect ? `${ASPECTS[aspect].name}, under ${quote(heading)}` : null;
}

export function otherInCell(column: Aspect | "sequence", text: string): string | null {
  if (isBlank(text)) return null;
  if (column === "currency")
    return /^((€|euros?|eur)( ?(\/|per) ?mwh)?|mwh)$/i.test(text) ? null : `prices in ${quote(text)}`;
  if (column === "sequence") return /[2-9]/.test(text) ? `prices of a second auction, ${quote(text)}` : null;
  if (NOT_DAY_AHEAD.test(text)) return `${ASPECTS.auction.name}, of ${quote(text)}`;
  const isElsewhere = NAMES_ELSEWHERE.test(text) || (column === "area" && !NAMES_IRELAND.test(text));
  return isElsewhere ? `${ASPECTS.area.name}, ${quote(text)}` : null;
}

/** For a cell under a heading that is not known, which tells only if it is a unit or a short name. */
export function otherInStrayCell(aspect: Aspect, text: string): string | null {
  const { own, other, name } = ASPECTS[aspect];
  const isName = aspect === "currency" ? isUnit(text) : text.split(" ").length <= 3;
  return isName && other.test(text) && !own.test(text) ? `${name}, of ${quote(text)}` : null;
}

/** Undefined if the line names neither the market's own nor another, or both. */
export function otherInTitle(aspect: Aspect, line: string): string | null | undefined {
  const { own, other, name } = ASPECTS[aspect];
  // "In GBP, converted from euro" is in pounds.
  const units = aspect === "currency" ? unitsStatedIn(line).join(" ") : "";
  const text =
    units ||
    line
      .split(/[,;()]/)
      .filter((clause) => !ASIDE.test(clause))
      .join();
  if (aspect === "auction" && FORECAST.test(text) && !/actual|outturn/i.test(text))
    return `forecast prices, under ${quote(line)}`;
  const isOwn = own.test(text) && !(aspect === "currency" && /kwh|cent/i.test(text));
  if (isOwn === other.test(text)) return undefined;
  return isOwn ? null : `${name}, under ${quote(line)}`;
}

/** Under the prices, only their source or a line such as "All prices are in GBP" is surely about them. */
export function otherInFootnote(aspect: Aspect, line: string): string | null {
  const isAboutThem =
    aspect === "currency"
      ? unitsDeclaredIn(line).length > 0
      : aspect === "auction" && /^source\b/i.test(line);
  return (isAboutThem && otherInTitle(aspect, line)) || null;
}
