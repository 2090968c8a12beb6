import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { walkXml } from "../open/xml";
import { parseDate } from "../parse/date";
import { parseNumber } from "../parse/number";
import { isBlank, quote, tidyText } from "../parse/text";
import type { Reading } from "../reading";

const ATTRIBUTES: Record<string, string | undefined> = {
  name: "INSTRUMENT_NAME",
  isin: "ISIN_CODE",
  kind: "INSTRUMENT_TYPE",
  maturity: "REDEMPTION_DATE",
  issueDate: "FIRST_ISSUE_DATE",
  amountMillions: "TOTAL_AMOUNT_IN_ISSUE",
};

/** One gilt of the DMO's Gilts in Issue report, with the getters of a row in a sheet. */
class DmoGilt {
  constructor(
    private readonly position: number,
    private readonly values: Record<string, string | undefined>,
    private readonly reading: Reading,
  ) {}

  place(key?: string): string {
    const name = this.text("name");
    return [`Gilt ${this.position}`, name && quote(name), key && ATTRIBUTES[key]].filter(Boolean).join(", ");
  }

  problem(key: string | undefined, message: string): null {
    return this.reading.problem(this.place(key), message);
  }

  has(key: string): boolean {
    return this.text(key) !== null;
  }

  text(key: string): string | null {
    const value = this.values[ATTRIBUTES[key] ?? ""] ?? "";
    return isBlank(value) ? null : tidyText(value);
  }

  name(key: string): string | null {
    return this.text(key);
  }

  number(key: string): DecimalText | null {
    const text = this.text(key);
    if (text === null) return null;
    const parsed = parseNumber(text);
    return "problem" in parsed ? this.problem(key, parsed.problem) : parsed.value;
  }

  date(key: string): IsoDate | null {
    const text = this.text(key);
    if (text === null) return null;
    const { "day-first": date, "month-first": other } = parseDate(text);
    return date && date === other
      ? date
      : this.problem(key, `${quote(text)} is not a date, such as 2011-06-27`);
  }
}

export function findDmoGilts(xml: string, reading: Reading): DmoGilt[] {
  const gilts: DmoGilt[] = [];
  walkXml(xml, {
    open(name, attributes) {
      if (name === "View_GILTS_IN_ISSUE" || "INSTRUMENT_NAME" in attributes) {
        gilts.push(new DmoGilt(gilts.length + 1, attributes, reading));
      }
    },
  });
  return gilts;
}
