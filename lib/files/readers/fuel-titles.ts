import { FUEL_NAMES, FUELS, type Fuel } from "@/lib/rules/formula";
import { isPlainTitle, noteUsed, refuseTitle, sheetTitle, type Title } from "../tables/titles";
import type { Question } from "../read-options";
import type { List } from "../rows/list-row";
import { filledColumns } from "../sheet";
import {
  ANOTHER_MARKET,
  fuelsMentionedIn,
  isPriceWord,
  namesAnotherMarket,
  namesAnotherUnit,
  OTHER_MEASURES,
  parseFuel,
  QUOTE_UNITS,
} from "./fuel-labels";

const QUESTION: Question = {
  id: "fuel",
  text: "Which fuel are these prices for?",
  choices: FUELS.map((value) => ({ value, label: FUEL_NAMES[value] })),
};
const CURRENCY = String.raw`(?:US\$|[£$€]|\b(?:p|pence|gb[px]|usd|eur|euros?|(?:us )?dollars?|pounds?)\b)`;
const PER = String.raw` ?(?:/|per ) ?\w+`;
/** A currency where it is a unit, which it is not in "Euro desk" or "cover of €5m". */
const UNIT = new RegExp(
  String.raw`(?:\bin |[([]|(?:currency|units?):? )${CURRENCY}(?:${PER})?|${CURRENCY}${PER}|(?:[£$€]|\b(?:eur|usd))$|${OTHER_MEASURES.source}`,
  "gi",
);

function isPlain({ text }: Title): boolean {
  return isPlainTitle(text.replace(UNIT, " "), isPriceWord);
}

/**
 * The fuel of prices that have no Fuel column: the one in their nearest title, or that of the prices
 * above them (`before`, which is undefined for a sheet's first), or their sheet's, or else the answer given.
 */
export function fuelOfSection(list: List<string>, titles: Title[], before?: Fuel | null): Fuel | null {
  const { cells, headingRow } = list;
  const answer = parseFuel(cells.reading.options.fuel ?? "");
  const lines = titles.filter((title) => filledColumns(title.cells.sheet, title.row ?? 0).length <= 2);
  const naming = [...(before === undefined ? sheetTitle(cells) : []), ...lines].filter(
    ({ text }) => fuelsMentionedIn(text).length > 0,
  );
  const title = naming.findLast(({ text }) => fuelsMentionedIn(text).length === 1) ?? naming.at(-1);
  if (!title) {
    if (before === undefined)
      return answer ?? cells.problem(headingRow, undefined, "has no Fuel column", QUESTION);
    // "Source: …" is a note. A line of other words may be the name of something else.
    const unknown = before && lines.find((line) => !line.text.includes(":") && !isPlain(line));
    return unknown ? refuseTitle(unknown, "may start prices of something else: add a Fuel column") : before;
  }
  noteUsed(title);
  const named = fuelsMentionedIn(title.text);
  const [fuel] = named;
  // Another market is refused with the rest of the titles, and no answer lifts that.
  if (fuel && named.length === 1 && (isPlain(title) || namesAnotherMarket(title.text, fuel))) return fuel;
  if (answer && named.includes(answer)) return answer;
  const cause = "does not plainly name one of NBP gas, API2 coal and EUA carbon: add a Fuel column";
  return refuseTitle(title, cause, answer ? undefined : QUESTION);
}

/** A line speaks for the fuels that it mentions, wherever they are on the sheet, or else for those beside it. */
function fuelsMeantBy({ text }: Title, beside: Set<Fuel>, onSheet: Set<Fuel>): Fuel[] {
  const named = fuelsMentionedIn(text);
  return named.length > 0 ? named.filter((fuel) => onSheet.has(fuel)) : [...beside];
}

export function checkTitleUnit(title: Title, beside: Set<Fuel>, onSheet: Set<Fuel>): void {
  const units = title.text.match(UNIT)?.join(" ") ?? "";
  for (const fuel of fuelsMeantBy(title, beside, onSheet)) {
    if (namesAnotherUnit(units, fuel))
      refuseTitle(title, `names another unit: ${fuel} is quoted in ${QUOTE_UNITS[fuel].name}`);
  }
}

export function checkTitleMarket(title: Title, beside: Set<Fuel>, onSheet: Set<Fuel>): void {
  for (const fuel of fuelsMeantBy(title, beside, onSheet)) {
    if (namesAnotherMarket(title.text, fuel)) refuseTitle(title, ANOTHER_MARKET);
  }
}
