import type { LabelledList } from "../labels/label-lists";
import type { Unit } from "../parse/number";
import { foldText, quote } from "../parse/text";
import type { ListRow } from "../rows/list-row";
import { textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { isNoPrice, isSummary, type Key } from "./pool-prices-columns";
import type { NumberedPrice } from "./pool-prices-numbers";
import { bareTimesIn, clockNamed, DAY_MS, stampsIn, UTC, type Clock, type Stamp } from "./pool-prices-stamps";
import { lengthUntil, type TimedPrice } from "./pool-prices-times";

const SAMPLED_ROWS = 200;
const EURO_PER_MWH: Unit = { name: "€/MWh", pattern: /^(€|eur)?(\/?mwh)?$/ };

/** Gives dates as days from 1970. A day's rows share its date, which is read and reported once. */
export function dayReader(cells: SheetReader): (text: string, row: number, column: number) => number | null {
  const days = new Map<string, number | null>();
  return (text, row, column) => {
    if (!days.has(text)) {
      const date = cells.dateFrom(text, row, column);
      const isEarly = date !== null && date < "1996";
      if (isEarly) cells.problem(row, column, `${quote(text)} is not a date, such as 2011-10-01`);
      days.set(text, date && !isEarly ? Math.round(Date.parse(date) / DAY_MS) : null);
    }
    return days.get(text) ?? null;
  };
}

/** Reads the rows of one table. */
export class PriceRows {
  readonly timeKey: Key;
  readonly timeColumn: number;
  /** The periods are counted, and have no times. */
  readonly isNumbered: boolean;
  /** Some row has had a time of day. */
  hasTimes = false;
  /** The first row whose clock is not known. */
  unzoned?: ListRow<Key>;
  private readonly dayOf: ReturnType<typeof dayReader>;
  private readonly bareTimes: Partial<Record<Key, ReturnType<typeof bareTimesIn>>>;

  constructor(
    private readonly list: LabelledList<Key>,
    /** For the times that name none. */
    private readonly clock: Clock | undefined,
    /** A note says that the times are ends, and their heading does not say otherwise. */
    private readonly areEnds: boolean,
  ) {
    const { columns, cells, sections } = list;
    this.timeKey = (["start", "end", "number"] as const).find((key) => columns[key] !== undefined) ?? "date";
    this.timeColumn = columns[this.timeKey] ?? 0;
    const sampled = sections.flatMap(({ rows }) => rows.slice(0, SAMPLED_ROWS));
    const textsIn = (column = -1): string[] => sampled.map((row) => textAt(cells.sheet, row, column));
    const times = textsIn(this.timeColumn);
    this.bareTimes = { start: bareTimesIn(textsIn(columns.start)), end: bareTimesIn(textsIn(columns.end)) };
    this.isNumbered =
      !this.bareTimes[this.timeKey] &&
      times.some((text) => Number(text) >= 1) &&
      times.every((text) => /^(\d{0,3}|\D+)$/.test(text));
    this.dayOf = dayReader(cells);
  }

  private stamps(row: ListRow<Key>, key: Key): Stamp[] {
    const [{ sheet }, rewrite] = [this.list.cells, this.bareTimes[key]];
    return (
      row.at(key, (index, column) =>
        stampsIn(rewrite ? rewrite(textAt(sheet, index, column)) : sheet.rows[index]?.[column]),
      ) ?? []
    );
  }

  private dayIn(row: ListRow<Key>, { dateText }: Stamp): number | null {
    if (dateText) return this.dayOf(dateText, row.index, this.timeColumn);
    const { list, timeKey } = this;
    if (row.has("date"))
      return row.at("date", (index, column) => this.dayOf(foldText(row.written("date")), index, column));
    const message = `${quote(row.written(timeKey))} has no date`;
    if (list.columns.date !== undefined) return row.problem("date", message);
    list.offerMapping();
    // A trading date may be the day of the auction, or a day that starts the evening before.
    const unused = list.headings().find((heading) => /date|day/i.test(heading));
    row.problem(
      timeKey,
      unused
        ? `${message}. The column ${quote(unused)} was not used: map it to Date if it is the day of delivery`
        : message,
    );
    // Every other row would say the same.
    throw list.cells.reading.refusal();
  }

  private minutesIn(
    row: ListRow<Key>,
    start: TimedPrice,
    rangeEnd: Stamp | undefined,
  ): number | null | undefined {
    const hasEnd = this.timeKey === "start" && this.list.columns.end !== undefined && !this.isNumbered;
    const end = hasEnd ? this.stamps(row, "end")[0] : rangeEnd;
    if (hasEnd && !end) return row.problem("end", `${quote(row.written("end"))} is not a time`);
    if (end) {
      const column = hasEnd ? (this.list.columns.end ?? 0) : this.timeColumn;
      const day = end.dateText ? this.dayOf(end.dateText, row.index, column) : start.day;
      return day === null ? null : lengthUntil(end, day, start);
    }
    const text = row.written("minutes");
    if (!text) return undefined;
    const length = /^(?:pt)?(\d+) ?(?:m|mins?|minutes)?$/i.exec(
      text.replace(/^(pt)?1 ?h(our)?$/i, "60"),
    )?.[1];
    return length ? Number(length) : row.problem("minutes", `${quote(text)} is not a number of minutes`);
  }

  read(row: ListRow<Key>): TimedPrice | NumberedPrice | null {
    const { list, timeKey, isNumbered } = this;
    const [text, isPriced] = [row.written(timeKey), !isNoPrice(row.written("price"))];
    const [stamp, rangeEnd] = isNumbered
      ? /^\d{1,3}$/.test(text)
        ? [{ dateText: "", ms: 0 }]
        : []
      : this.stamps(row, timeKey);
    if (!stamp) {
      if (!isPriced || isSummary(text) || isSummary(row.written("date"))) return null;
      return row.problem(
        timeKey,
        `${quote(text)} is not ${isNumbered ? "a period number" : "a time, such as 2011-10-01 07:30"}`,
      );
    }
    // A date on a line of its own heads its day's rows.
    if (stamp.isBare && !isPriced) return null;
    this.hasTimes ||=
      !stamp.isBare ||
      list.columns.minutes !== undefined ||
      (timeKey === "start" && list.columns.end !== undefined);
    for (const key of [timeKey, "date", "end", "minutes"] as const)
      list.cells.mark("label", row.index, list.columns[key] ?? -1);

    const day = this.dayIn(row, stamp);
    const ownClock = stamp.clock ?? (row.has("clock") ? clockNamed(row.written("clock")) : undefined);
    const clock = ownClock ?? this.clock;
    if (!clock) this.unzoned ??= row;
    const price = isPriced ? row.number("price", { unit: EURO_PER_MWH, part: undefined }) : null;
    if (day === null) return null;
    const timed: TimedPrice = {
      at: row.index,
      day,
      ms: stamp.ms,
      clock: clock ?? UTC,
      isEnd: timeKey === "end" || (this.areEnds && !rangeEnd),
      minutes: undefined,
      price,
    };
    const minutes = this.minutesIn(row, timed, rangeEnd);
    if (minutes === null) return null;
    timed.minutes = minutes;
    return isNumbered ? { ...timed, number: Number(text) } : timed;
  }
}
