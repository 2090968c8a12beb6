import { calcGiltCalendar, lastBusinessDayOf } from "@/lib/calculators/gilts/calendar";
import { addLondonBusinessDays, addMonths } from "@/lib/calculators/gilts/london-days";
import { calendarDate } from "@/lib/calculators/gilts/schemas";
import { dateParts, type IsoDate } from "@/lib/exact/dates";
import { formatCount, formatDay } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import type { GiltRow } from "@/lib/files/readers/gilts";
import type { GiltPrice } from "@/lib/files/readers/gilts-prices";
import { attempt } from "../attempt";
import { edited, fromFile, without, type Traced } from "../origins";
import { INPUTS } from "./inputs";
import { asTyped, type Values } from "./values";

/** What to change, and what to tell the user of it. */
interface Change<Changed = Partial<Values>> {
  values: Changed;
  notices: string[];
}

/** The first delivery month in which a gilt bought for this day can be delivered. */
function monthAfter(day: IsoDate): string {
  const quarterEnd = addMonths(day, (12 - dateParts(day).month) % 3);
  return (day < lastBusinessDayOf(quarterEnd.slice(0, 7)) ? quarterEnd : addMonths(quarterEnd, 3)).slice(
    0,
    7,
  );
}

/** Closing prices are for settlement on the next business day. */
function withPriceDate(values: Values, priceDate: IsoDate): Change {
  const purchaseDay = addLondonBusinessDays(parseInput(calendarDate, priceDate), 1);
  const notices = [
    `The purchase now settles on ${formatDay(purchaseDay)}, the business day after the prices.`,
  ];
  const lastDay = attempt(() => calcGiltCalendar(values)).result?.lastSettlementDay;
  if (lastDay && lastDay > purchaseDay) return { values: { purchaseDay }, notices };
  const deliveryMonth = monthAfter(purchaseDay);
  return {
    values: { purchaseDay, deliveryMonth },
    notices: [...notices, `The delivery month is now ${deliveryMonth}, the first that is still open then.`],
  };
}

function withPrices(values: Values, prices: GiltPrice[]): Change {
  const byIsin = new Map(prices.map((price) => [price.isin, price]));
  const found = values.gilts.map(({ isin }) => byIsin.get(isin.trim().toUpperCase()));
  const matched = found.filter((price) => price !== undefined);
  if (matched.length === 0)
    throw InputError.at(
      "",
      "No gilt here has an ISIN that is among these prices. Open the DMO's list first, or together with them.",
    );
  const [priceDate, otherDate] = new Set(matched.map((price) => price.priceDate));
  if (otherDate) throw InputError.at("", "The prices are of more than one day. Use one day's.");

  // An earlier price beside these would make its gilt look cheap or dear.
  const gilts = values.gilts.map((gilt, row) => ({ ...gilt, cleanPrice: found[row]?.cleanPrice ?? "" }));
  const unpriced = values.gilts
    .filter(({ cleanPrice }, row) => cleanPrice && !found[row])
    .map(({ name }) => name);
  const dated = priceDate ? withPriceDate(values, priceDate) : { values: {}, notices: [] };
  return {
    values: { ...dated.values, gilts, pricedOn: priceDate ?? "" },
    notices: [
      `${matched.length} of ${formatCount(gilts.length, "gilt")} took a clean price by ISIN.`,
      ...(unpriced.length > 0 ? [`These now have no price: ${unpriced.join(", ")}.`] : []),
      ...dated.notices,
    ],
  };
}

/** A list of gilts replaces those on screen, and then a list of prices goes to them by ISIN. */
export function withFiles(
  before: Traced<Values>,
  file: string,
  rows: (GiltRow | GiltPrice)[],
): Change<Traced<Values>> {
  const listed = rows.filter((row) => "issueDate" in row).map((row) => asTyped(row));
  const prices = rows.filter((row): row is GiltPrice => !("issueDate" in row));
  const undated = before.pricedOn ? { pricedOn: "", purchaseDay: "" } : {};
  const list = listed.length > 0 ? { gilts: listed, gilt: "", tenders: [] } : {};
  const priced = prices.length > 0 ? withPrices({ ...before, ...list }, prices) : { values: {}, notices: [] };
  const { gilts = before.gilts, ...rest }: Partial<Values> = { ...undated, ...list, ...priced.values };

  // Nothing of the example holds for real gilts, whatever the month.
  const own = edited(INPUTS, without(INPUTS, before, "example"), { ...rest, gilts });
  const needed = own.futuresPrice ? "Check" : "Enter the futures price, and check";
  return {
    values: fromFile(INPUTS, own, file, { gilts }),
    notices: [...priced.notices, `${needed} the contract, the delivery month and the repo rate.`],
  };
}
