import { formatCount } from "@/lib/exact/format";
import { FUELS, type Fuel } from "@/lib/rules/formula";
import { monthNumber, parseMonth, parseQuarter } from "../parse/labels";
import { foldText, headingKey, isBlank, quote } from "../parse/text";
import { isUnit, UNIT_HEADING } from "../parse/units";
import type { Reading } from "../reading";
import type { List, ListRow } from "../rows/list-row";
import { filledColumns, textAt, type RawCell } from "../sheet";
import {
  ANOTHER_MARKET,
  isOwnHub,
  mentionsAnotherMarket,
  namesAnotherUnit,
  parseFuel,
  QUOTE_UNITS,
} from "./fuel-labels";
import type { Key } from "./fuel-layout";

/** Why a row's price is not one of the rulebook's, and the cell that shows it. */
interface Other {
  column: number;
  cause: string;
}

const MAX_CAUSES = 25;
/** What people write freely, which may mention anything. */
const NOTES = /note|comment|remark|source|memo|broker|trader/;
const MARKET = /^(market(area)?|index|benchmark|region|country)$/;
const KIND_OF_INSTRUMENT = /type|kind|instrument|option|put|call|^(cp|pc)$/;
const PERIOD = /strip|month|tenor|period|contract|delivery|granularity/;
const NOT_OUTRIGHT = /\b(options?|calls?|puts?|swaptions?|straddles?|strangles?|spreads?|oof|oop)\b/;
const LONGER_OR_SHORTER =
  /^((cal(endar)?|gas ?year|gy|year|fy|win(ter)?|sum(mer)?|[ws]|h[12])[ '-]*(\d\d|\d{4})([/-]\d\d)?|20\d\d|(day|week|month)[ -]?ahead|da|spot|daily|weekend|weekly|bom|balmo|month(ly)?|season(al)?|annual)$/;

/** A month, a season, a year or a run that is no quarter. A mistyped quarter is none of these. */
function isOtherPeriod(cell: RawCell | undefined): boolean {
  if (typeof cell === "object") return cell.type === "month";
  const text = foldText(cell ?? "").trim();
  if (parseQuarter(text)) return false;
  const [first = "", last = first] = text.split(/ ?(?:-|to) ?(?=[a-z]{3}|q[1-4])/);
  const isPeriod = (end: string): boolean => Boolean(parseMonth(end) ?? parseQuarter(end));
  return LONGER_OR_SHORTER.test(text) || (isPeriod(last) && (isPeriod(first) || monthNumber(first) !== null));
}

/** An option's premium or a spread, by a word, by the C or P of a column of types, or by a strike. */
function isNotOutright(heading: string, text: string): boolean {
  if (/^(option)?strike(price)?$/.test(heading)) return /[1-9]/.test(text);
  return NOT_OUTRIGHT.test(foldText(text)) || (KIND_OF_INSTRUMENT.test(heading) && /^[cp]$/i.test(text));
}

function causeIn(heading: string, cell: RawCell | undefined, text: string, fuel: Fuel | null): string | null {
  if (NOTES.test(heading) || isBlank(text)) return null;
  if (isNotOutright(heading, text)) return "shows an option or a spread, not the fuel's own price";
  if ((fuel ? [fuel] : FUELS).some((one) => mentionsAnotherMarket(text, one))) return ANOTHER_MARKET;
  if (fuel && MARKET.test(heading) && /\p{L}/u.test(text) && !isOwnHub(text, fuel)) return ANOTHER_MARKET;
  if (fuel && UNIT_HEADING.test(heading) && isUnit(text) && namesAnotherUnit(text, fuel))
    return `is another unit: ${fuel} is quoted in ${QUOTE_UNITS[fuel].name}`;
  const isBeside =
    fuel && fuel !== "carbon" && PERIOD.test(heading) && !/start|first|end|last|year|expir/.test(heading);
  // A bare year may belong to the quarter beside it.
  return isBeside && isOtherPeriod(cell) && !/^\d+$/.test(text)
    ? `is not a quarter, such as Q4 2011, which ${fuel} needs`
    : null;
}

function otherContract(cell: RawCell | undefined, text: string, fuel: Fuel): string | null {
  if (fuel !== "carbon")
    return isOtherPeriod(cell) ? `is not a quarter, such as Q4 2011, which ${fuel} needs` : null;
  const month = typeof cell === "object" && cell.type === "month" ? text.slice(0, 7) : parseMonth(text);
  const isOther = month
    ? !month.endsWith("-12")
    : parseQuarter(text) || (isOtherPeriod(cell) && !/^\d+$/.test(text));
  return isOther ? "is not a December contract, such as Dec 2011, which carbon needs (section 5.1.3)" : null;
}

/** Looks at every cell of a row, since the one that tells may be in a column that is not otherwise read. */
export function otherIn(
  row: ListRow<Key>,
  list: List<Key>,
  titledFuel: Fuel | null | undefined,
): Other | null {
  const [{ sheet }, { columns }] = [list.cells, list];
  const fuel = titledFuel ?? parseFuel(row.written("fuel"));
  const other = (column: number | undefined, text: string, cause: string): Other => ({
    column: column ?? 0,
    cause: `${quote(text)} ${cause}`,
  });
  // A hub that is written once holds only for rows of its own fuel.
  const fuelAtHub = row.at("hub", (index) => parseFuel(textAt(sheet, index, columns.fuel ?? -1))) ?? fuel;
  const hub = row.has("hub") && fuelAtHub === fuel && row.written("hub");
  if (fuel && hub && !isOwnHub(hub, fuel)) return other(columns.hub, hub, ANOTHER_MARKET);
  // An exchange lists all that it trades. In any other file, an unknown fuel is more likely a slip.
  const isExchange = columns.hub !== undefined && columns.instrument !== undefined;
  const unknown = `is not gas, coal or carbon, or ${ANOTHER_MARKET}`;
  if (
    !fuel &&
    row.has("fuel") &&
    (isExchange || FUELS.some((one) => mentionsAnotherMarket(row.written("fuel"), one)))
  )
    return other(columns.fuel, row.written("fuel"), unknown);

  for (const column of new Set([...filledColumns(sheet, row.index), columns.fuel ?? -1])) {
    if ([columns.settle, columns.bid, columns.ask, columns.date, columns.unit].includes(column)) continue;
    const text = column === columns.fuel ? row.written("fuel") : textAt(sheet, row.index, column);
    const cell = sheet.rows[row.index]?.[column];
    const isContract = column === columns.contract;
    const isLabel = isContract || column === columns.fuel;
    const heading =
      column === columns.instrument
        ? "type"
        : isLabel
          ? ""
          : headingKey(textAt(sheet, list.headingRow, column));
    const cause =
      causeIn(heading, cell, text, fuel) ?? (isContract && fuel ? otherContract(cell, text, fuel) : null);
    if (cause) return other(column, text, cause);
  }
  return null;
}

/** The rows that were left out: remarks beside the rulebook's prices, and the refusal where there are none. */
export class OtherRows {
  private readonly causes = new Map<string, { place: string; count: number }>();

  add(place: string, cause: string): void {
    const earlier = this.causes.get(cause);
    this.causes.set(cause, { place: earlier?.place ?? place, count: (earlier?.count ?? 0) + 1 });
  }

  report(reading: Reading, hasPrices: boolean): void {
    const isRefusal = !hasPrices && !reading.hasProblems;
    for (const [cause, { place, count }] of [...this.causes].slice(0, MAX_CAUSES)) {
      const more = count > 1 ? `, with ${formatCount(count - 1, "more row")} like it` : "";
      if (isRefusal) reading.problem(place, `${cause}. Its row was left out${more}, and no price remains`);
      else reading.notice(`${place}: ${cause}. Its row was left out${more}.`);
    }
  }
}
