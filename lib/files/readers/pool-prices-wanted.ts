// Which of a table's rows are the Irish day-ahead price in euro, by all that the sheet says of itself.
import type { LabelledList } from "../labels/label-lists";
import { headingKey } from "../parse/text";
import { IGNORE_COLUMN } from "../read-options";
import type { ListRow } from "../rows/list-row";
import { filledColumns, textAt, textsAt } from "../sheet";
import { headingAt } from "../tables/headings";
import type { Title } from "../tables/titles";
import type { Key } from "./pool-prices-columns";
import {
  ASPECTS,
  otherInCell,
  otherInFootnote,
  otherInHeading,
  otherInStrayCell,
  otherInTitle,
  otherZoneIn,
  type Aspect,
} from "./pool-prices-others";

const ASPECT_KEYS = Object.keys(ASPECTS) as Aspect[];
/** Columns that may mention anything. */
const NOTES = /note|comment|remark|source|intra|volume/;

/** What the titles so far say of each aspect: why the prices are not wanted, or null. */
export type Titled = Partial<Record<Aspect, string | null>>;

/**
 * Titles hold until later ones say otherwise. Of those that stand together, any that rules the prices
 * out does.
 */
export function afterTitles(before: Titled, titles: Title[]): Titled {
  const entries = ASPECT_KEYS.map((aspect) => {
    const said = titles.map(
      ({ text }) => (aspect === "area" && otherZoneIn(text)) || otherInTitle(aspect, text),
    );
    return [aspect, said.find(Boolean) ?? (said.includes(null) ? null : before[aspect])];
  });
  return Object.fromEntries(entries) as Titled;
}

/** Why a table's rows are left out. A row's own cell outranks the heading, and the heading outranks a title. */
export function otherFinder(list: LabelledList<Key>): (row: ListRow<Key>, titled: Titled) => string | null {
  const { cells, columns, headingRow, footnotes } = list;
  const heading = list.headingOf(columns.price ?? -1);
  const ofTable =
    otherInHeading(heading) ??
    textsAt(cells.sheet, headingRow)
      .filter((text) => text.includes("|"))
      .map(otherZoneIn)
      .find(Boolean);
  if (ofTable) list.offerMapping();
  const noted = new Map(
    ASPECT_KEYS.map((aspect) => [
      aspect,
      footnotes.map(({ text }) => otherInFootnote(aspect, text)).find(Boolean),
    ]),
  );
  // A title that names another currency contradicts a heading in euro, unless it has a column of its own.
  const hasOtherColumn = list.headings().some((text) => ASPECTS.currency.other.test(text));
  const open = ASPECT_KEYS.filter(
    (aspect) => !ASPECTS[aspect].own.test(heading) || (aspect === "currency" && !hasOtherColumn),
  );
  const strays = filledColumns(cells.sheet, list.sections[0]?.rows[0] ?? -1).filter((column) => {
    const text = headingAt(cells, headingRow, column);
    return (
      !Object.values(columns).includes(column) && text !== IGNORE_COLUMN && !NOTES.test(headingKey(text))
    );
  });
  return (row, titled) => {
    if (ofTable) return ofTable;
    for (const key of [...ASPECT_KEYS, "sequence"] as const) {
      const other = columns[key] === undefined ? null : otherInCell(key, row.written(key));
      if (other) return other;
    }
    for (const aspect of open.filter((key) => !ASPECTS[key].own.test(row.written(key)))) {
      const other =
        titled[aspect] ??
        noted.get(aspect) ??
        strays
          .map((column) => otherInStrayCell(aspect, textAt(cells.sheet, row.index, column)))
          .find(Boolean);
      if (other) return other;
    }
    return null;
  };
}
