import { z } from "zod";
import * as delivery from "./delivery-shapes";
import * as issued from "./document-shapes";
import * as round from "./round-shapes";

/**
 * Reads one kind of JSON column. It gives back the stored value itself and not the schema's copy, so that
 * nothing which was issued or hashed is reordered or dropped on its way through.
 */
export function jsonReader<Stored>(what: string, shape: z.ZodType<Stored>): (value: unknown) => Stored {
  function check(value: unknown): asserts value is Stored {
    const [issue] = shape.safeParse(value).error?.issues ?? [];
    if (issue)
      throw new Error(`The database holds damaged ${what}, at "${issue.path.join(".")}": ${issue.message}`);
  }
  return (value) => {
    check(value);
    return value;
  };
}

/** Every JSON column of a round or its delivery is read through one of these. */
export const fromJson = {
  terms: jsonReader("terms", round.terms),
  cells: jsonReader("cells", z.array(round.cell)),
  grid: jsonReader("figures by product and quarter", round.decimalGrid),
  lines: jsonReader("lines of an election", z.array(round.line)),
  pool: jsonReader("supplemental quantities", round.pool),
  amended: jsonReader("changes by an amendment", z.array(round.amended)),
  eligibilityChanges: jsonReader("changes to an eligibility", z.array(round.eligibilityChange).nullable()),
  decidedTrade: jsonReader("figures of an amended trade", round.decidedTrade),
  formulae: jsonReader("formulae", round.formulae),
  ranges: jsonReader("ranges of fuel prices", round.ranges),
  market: jsonReader("quotes", round.market),
  strikes: jsonReader("strike prices", round.strikes),
  letter: jsonReader("content of a letter", issued.document),
  dailyReport: jsonReader("content of a daily report", issued.dailyReport),
  summaryReport: jsonReader("content of a summary", issued.summaryReport),
  periods: jsonReader("pool prices", delivery.periods),
  statementFigures: jsonReader("figures of a statement", delivery.statementFigures),
  statementHeading: jsonReader("names on a statement", delivery.statementHeading),
  quoted: jsonReader("quotes of a margin run", delivery.quoted.nullable()),
  marginTotals: jsonReader("totals of a margin run", delivery.margin),
  marginPosition: jsonReader("figures of a margin run", delivery.marginPosition),
};
