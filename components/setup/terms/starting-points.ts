import { addBusinessDays, isBusinessDay } from "@/lib/exact/business-days";
import { addDays, dayOfWeek, eachDay, type IsoDate } from "@/lib/exact/dates";
import { holidayTest, tradingDays, windowOf } from "@/lib/rules/calendar";
import { cellKey, quarterOf } from "@/lib/rules/cells";
import { proposeHolidays } from "@/lib/rules/propose-holidays";
import { cellsOnOffer, DEFAULT_TERMS, type RoundTerms, type WindowName } from "@/lib/rules/terms";
import { MAX_ROUND_DAYS, termsSchema } from "@/lib/rules/terms-schema";
import { possibleCells, toValues, type Draft, type DraftValues } from "./draft-values";
import { addQuarters, quartersBetween } from "@/lib/rules/quarters";

/** Time for suppliers' papers and cover to come in. */
const NOTICE_DAYS = 14;
/** Rounds come at most once a quarter. */
const DAYS_BETWEEN_ROUNDS = 13 * 7;

function fromDefaults(terms: Partial<RoundTerms>): Draft {
  return {
    name: "",
    requiresPriceApproval: false,
    terms: termsSchema.parse(terms),
    cells: cellsOnOffer(DEFAULT_TERMS),
  };
}

/** Only its pattern counts: Tuesday to Thursday, the next Thursday, and five quarters from the one after next. */
function quarterlyRound(): Draft {
  const draft = fromDefaults({
    window: { first: "2011-06-07", last: "2011-06-09" },
    supplementalWindow: { first: "2011-06-16", last: "2011-06-16" },
  });
  return { ...draft, cells: possibleCells({ ...toValues(draft), quarterCount: "5" }) };
}

export interface StartingPoint {
  key: string;
  title: string;
  description: string;
  draft: Draft;
  /** Set for a copy. */
  round?: { id: string; name: string };
}

/** The likeliest first: a copy of `source`, if there is one. */
export function startingPoints(source?: Draft & { id: string }): [StartingPoint, ...StartingPoint[]] {
  const defaults: [StartingPoint, StartingPoint] = [
    {
      key: "annual",
      title: "The 2011/12 defaults",
      description: "Eleven days, five supplemental days and four quarters.",
      draft: fromDefaults({}),
    },
    {
      key: "quarterly",
      title: "A quarterly round",
      description: "Three days, one supplemental day and five quarters, with the 2011/12 limits.",
      draft: quarterlyRound(),
    },
  ];
  if (!source) return defaults;
  const copy = {
    key: source.id,
    title: `A copy of ${source.name}`,
    description: "Its terms and suppliers, without its prices.",
    draft: source,
    round: { id: source.id, name: source.name },
  };
  return [copy, ...defaults];
}

/** The same pattern of days, counted in business days, from the first such weekday on or after `earliest`. */
function movedWindows(terms: RoundTerms, earliest: IsoDate): Record<WindowName, IsoDate[]> {
  const start = addDays(earliest, (dayOfWeek(terms.window.first) - dayOfWeek(earliest) + 7) % 7);
  const isHoliday = holidayTest({
    holidays: proposeHolidays([start, addDays(start, 2 * MAX_ROUND_DAYS)], []),
  });
  const businessDays = eachDay(terms.window.first, terms.supplementalWindow.last).filter((date) =>
    isBusinessDay(date, holidayTest(terms)),
  );
  const moved = (name: WindowName): IsoDate[] =>
    tradingDays(terms)
      .filter(({ window }) => window === name)
      .map(({ date }) => addBusinessDays(addDays(start, -1), businessDays.indexOf(date) + 1, isHoliday));
  return { initial: moved("initial"), supplemental: moved("supplemental") };
}

/**
 * A new round on the pattern of another. It starts at least a fortnight from today and a quarter after the
 * other, and delivery moves with it. The other's prices, price caps and totals are left behind.
 */
export function nextRoundLike(source: Draft, today: IsoDate): DraftValues {
  const [soonest, next] = [
    addDays(today, NOTICE_DAYS),
    addDays(source.terms.window.first, DAYS_BETWEEN_ROUNDS),
  ];
  const days = movedWindows(source.terms, next > soonest ? next : soonest);
  const [window, supplementalWindow] = [windowOf(days.initial), windowOf(days.supplemental)];
  const shift = quartersBetween(
    quarterOf(source.terms.supplementalWindow.last),
    quarterOf(supplementalWindow.last),
  );
  const { firstQuarter, quarterCount } = toValues(source);
  const holidays = proposeHolidays([window.first, supplementalWindow.last], []);
  const delivery = source.terms.delivery && { ...source.terms.delivery, priceCaps: {} };
  const terms = {
    ...source.terms,
    delivery,
    window,
    supplementalWindow,
    holidays,
    baselinePrices: {},
    offeredMw: {},
  };
  const values = {
    ...toValues({ ...source, name: "", terms }),
    firstQuarter: addQuarters(firstQuarter, Math.max(1, shift)),
    quarterCount,
    addedHolidays: [],
    removedHolidays: [],
  };
  const notOffered = possibleCells(values).filter(
    ({ product }) => !source.cells.some((cell) => cell.product === product),
  );
  return { ...values, withdrawnCells: notOffered.map(cellKey) };
}
