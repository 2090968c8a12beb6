import type { IsoDate } from "@/lib/exact/dates";
import { isZero, type DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import { EPOCH_1904 } from "./address";
import type { Role } from "./drawing";
import { looksMisdecoded } from "./open/decode-text";
import { parseDate, type DateOrder } from "./parse/date";
import { conventionOf, parseNumber, type DecimalMark, type Unit } from "./parse/number";
import { isConvertedDate, mayBeSwapped, mayBeSwappedAsText, swapDayAndMonth } from "./parse/swapped-dates";
import { isBlank, quote, tidyText } from "./parse/text";
import { dateCellsQuestion, dateOrderQuestion, decimalMarkQuestion, ENCODING_QUESTION } from "./questions";
import type { Question } from "./read-options";
import type { Reading } from "./reading";
import { LOCAL_CURRENCY, placeName, textAt, type Sheet, type TypedCell } from "./sheet";

export interface NumberRule {
  unit?: Unit;
  sign?: "positive" | "not-negative";
  /** What the figure is of, such as "Gas Q4 2011 on 28 Jun 2011". By default, the labels of its row. */
  name?: string;
  /** Which of that thing's figures it is, such as "Bid". */
  part?: string;
}

/** Most cells of a large file, which need none of the work below: no unit, no doubt and no zero. */
const PLAIN_NUMBER = /^-?(?:[1-9]\d{0,9}(?:\.(?:\d\d?|\d{4,12}))?|0\.\d{0,10}[1-9])$/;
const MAX_NAME_LENGTH = 200;
const DATE_BEFORE_TIME = /\b\d\d?[/-]\d\d?[/-]\d{2,4}(?=,? +\d\d?:)/g;

/** Why a workbook's number may not be the figure that its author saw. */
function formatFault({ text, units, isScaled }: TypedCell, unit: Unit | undefined): string | null {
  if (isScaled) return `holds ${text} but is formatted to show thousands or millions: give it a plain format`;
  if (!unit) return null;
  const other = units?.find(
    (shown) =>
      !(shown === LOCAL_CURRENCY ? ["€", "£", "$"] : [shown.toLowerCase()]).some((sign) =>
        unit.pattern.test(sign),
      ),
  );
  return other
    ? `${text} is formatted as ${quote(other)}, which is not the unit expected here (${unit.name})`
    : null;
}

/**
 * Reads one sheet's cells as values, settling what one cell leaves open from the others. Each method
 * gives null for a blank cell, and for a bad one, which it reports.
 */
export class SheetReader {
  private conventions?: Set<string>;
  private dateOrders?: Set<DateOrder>;
  private readonly swappedColumns = new Map<string, boolean>();

  constructor(
    readonly sheet: Sheet,
    readonly reading: Reading,
  ) {}

  problem(row: number | undefined, column: number | undefined, message: string, question?: Question): null {
    return this.reading.problem(placeName(this.sheet, row, column), message, question);
  }

  /** Records what cells of a row were taken for. */
  mark(role: Role, row: number, ...columns: number[]): void {
    for (const column of columns) this.reading.marks.mark(this.sheet, row, column, role);
  }

  /** The cell as written. */
  text(row: number, column: number): string | null {
    const text = this.written(row, column);
    if (text !== null) this.mark("label", row, column);
    return text;
  }

  private written(row: number, column: number): string | null {
    const cell = this.sheet.rows[row]?.[column];
    if (typeof cell === "object")
      return cell.type === "error" ? this.problem(row, column, cell.text) : cell.text;
    if (cell === undefined || isBlank(cell)) return null;
    const text = tidyText(cell);
    if (/^#(n\/a|[a-z/0]+[!?]|#+)$/i.test(text))
      return this.problem(row, column, `shows the spreadsheet error ${text}`);
    return text;
  }

  /** Free text that will be stored or matched, so every character has to be right. */
  name(row: number, column: number): string | null {
    const text = this.text(row, column);
    if (text === null) return null;
    if (text.includes("\uFFFD") || (this.sheet.text?.guessedEncoding && looksMisdecoded(text))) {
      const message = `${quote(text)} seems to be in another character encoding: save the file as CSV UTF-8 or XLSX`;
      return this.problem(row, column, message, ENCODING_QUESTION);
    }
    if (/\p{Cc}/u.test(text)) return this.problem(row, column, `${quote(text)} has control characters in it`);
    if (text.length > MAX_NAME_LENGTH)
      return this.problem(row, column, `has more than ${MAX_NAME_LENGTH} characters`);
    // The apostrophe that keeps a name from running as a formula is no part of it.
    return text.replace(/^'(?=[=+@-])/, "");
  }

  number(row: number, column: number, rule: NumberRule = {}): DecimalText | null {
    const value = this.checkedNumber(row, column, rule);
    if (value !== null) this.reading.marks.figure(this.sheet, row, column, value, rule);
    return value;
  }

  private checkedNumber(row: number, column: number, { unit, sign }: NumberRule): DecimalText | null {
    const text = this.written(row, column);
    if (text === null) return null;
    const cell = this.sheet.rows[row]?.[column];
    const type = typeof cell === "object" ? cell.type : "text";
    if (type === "date" || type === "month") {
      return this.problem(row, column, `is a date (${formatDate(text)}), where a number is expected`);
    }
    const misleading = typeof cell === "object" ? formatFault(cell, unit) : null;
    if (misleading) return this.problem(row, column, misleading);
    if (type !== "percent" && PLAIN_NUMBER.test(text) && !(sign && text.startsWith("-"))) return text;
    let decimalMark: DecimalMark | null = "point";
    if (type === "text" && conventionOf(text) === "either") decimalMark = this.decimalMarkFor(text);
    const parsed = parseNumber(type === "percent" ? `${text}%` : text, {
      unit,
      decimalMark: decimalMark ?? "point",
    });
    if ("problem" in parsed) return this.problem(row, column, parsed.problem);
    if (decimalMark === null) {
      const message = `${quote(text)} is ambiguous: its separator could mark decimals or thousands`;
      return this.problem(row, column, message, decimalMarkQuestion(text));
    }
    if (sign && parsed.value.startsWith("-"))
      return this.problem(row, column, `${quote(text)} must not be negative`);
    if (sign === "positive" && isZero(parsed.value)) return this.problem(row, column, "must be above zero");
    return parsed.value;
  }

  date(row: number, column: number): IsoDate | null {
    const text = this.text(row, column);
    if (text === null) return null;
    const cell = this.sheet.rows[row]?.[column];
    if (typeof cell === "object" && cell.type === "month" && cell.text.endsWith("-01")) {
      return this.problem(row, column, "shows a month, where a day is expected");
    }
    return this.dateFrom(text, row, column);
  }

  /** For a date that is only part of its cell. */
  dateFrom(text: string, row: number, column: number): IsoDate | null {
    const readings = parseDate(text, this.epoch);
    const { "day-first": dayFirst, "month-first": monthFirst } = readings;
    if (dayFirst === monthFirst) {
      if (dayFirst)
        return isConvertedDate(text) ? this.unswapped(dayFirst, row, column, mayBeSwapped) : dayFirst;
      return this.problem(row, column, `${quote(text)} is not a date, such as 2011-06-27 or 27/06/2011`);
    }
    const { dateOrder } = this.reading.options;
    if (dateOrder === "day-first" || dateOrder === "month-first") {
      return readings[dateOrder] ?? this.problem(row, column, `${quote(text)} is not a ${dateOrder} date`);
    }
    const orders = this.ordersShown();
    // A spreadsheet that saved the file again may have turned the publisher's dates round.
    const habit = this.sheet.dateOrder;
    if (habit && readings[habit] && [...orders].every((order) => order === habit)) return readings[habit];
    if (dayFirst && (!monthFirst || (orders.has("day-first") && !orders.has("month-first"))))
      return this.unswapped(dayFirst, row, column, mayBeSwappedAsText);
    const message =
      dayFirst && monthFirst
        ? `is ambiguous: it is ${formatDate(dayFirst)} day-first, and ${formatDate(monthFirst)} month-first`
        : "looks like a month-first date, where day-first is expected";
    return this.problem(row, column, `${quote(text)} ${message}`, dateOrderQuestion(text, readings));
  }

  private get epoch(): IsoDate | undefined {
    return this.sheet.from1904 ? EPOCH_1904 : undefined;
  }

  private unswapped(date: IsoDate, row: number, column: number, doubt: typeof mayBeSwapped): IsoDate | null {
    const [swapped, answer] = [swapDayAndMonth(date), this.reading.options.dateCells];
    if (!swapped || swapped === date || answer === "as-stored") return date;
    const key = `${column} ${doubt === mayBeSwapped}`;
    const isInDoubt =
      this.swappedColumns.get(key) ??
      doubt(
        this.sheet.rows.map((cells) => cells[column]),
        this.epoch,
      );
    this.swappedColumns.set(key, isInDoubt);
    if (!isInDoubt) return date;
    if (answer === "swapped") {
      this.reading.noteChoice("Day and month were swapped back in the date cells, as chosen.");
      return swapped;
    }
    const message = `holds ${formatDate(date)}, but the dates around it suggest ${formatDate(swapped)}: a spreadsheet may have swapped day and month`;
    return this.problem(row, column, message, dateCellsQuestion(date, swapped));
  }

  /** A separator before three digits marks thousands only in a file that groups them elsewhere. */
  private decimalMarkFor(text: string): DecimalMark | null {
    const { decimalMark } = this.reading.options;
    if (decimalMark === "point" || decimalMark === "comma") return decimalMark;
    this.conventions ??= this.survey((cell) => {
      const shown = conventionOf(cell);
      return shown === null || shown === "either" ? [] : [shown.mark, ...(shown.grouped ? ["grouped"] : [])];
    });
    const [own, other] = text.includes(",") ? (["comma", "point"] as const) : (["point", "comma"] as const);
    const shown = this.conventions;
    if (shown.has(other)) return !shown.has(own) && shown.has("grouped") ? other : null;
    if (shown.has(own)) return own;
    return own === "point" && this.sheet.text?.delimiter !== ";" ? own : null;
  }

  private ordersShown(): Set<DateOrder> {
    this.dateOrders ??= this.survey((cell): DateOrder[] => {
      if (!/\d[ /-]\d\d?[ /-]\d/.test(cell)) return [];
      return (cell.match(DATE_BEFORE_TIME) ?? [cell]).flatMap((text) => {
        const { "day-first": dayFirst, "month-first": monthFirst } = parseDate(text);
        return !dayFirst === !monthFirst ? [] : [dayFirst ? "day-first" : "month-first"];
      });
    });
    return this.dateOrders;
  }

  /** What the text cells show. A line on its own is a title, which may have been typed by someone else. */
  private survey<Sign>(signsOf: (text: string) => Sign[]): Set<Sign> {
    const signs = new Set<Sign>();
    this.sheet.rows.forEach((cells, row) => {
      if (cells.filter(Boolean).length < 2) return;
      cells.forEach((cell, column) => {
        if (typeof cell === "string")
          for (const sign of signsOf(textAt(this.sheet, row, column))) signs.add(sign);
      });
    });
    return signs;
  }
}
