import { labelLists } from "../labels/label-lists";
import { fieldsOf, type ListLayout } from "../layouts";
import type { Reading } from "../reading";
import type { Sheet } from "../sheet";
import { ListRow, type List } from "./list-row";

/** Every such table in the file, on any sheet and either way round. Reports it if there is none. */
export function findLists<Key extends string>(
  sheets: Sheet[],
  layout: ListLayout<Key>,
  reading: Reading,
): List<Key>[] {
  const required = fieldsOf(layout).filter(([, field]) => field.required);
  return labelLists(sheets, layout, reading).map((list) => {
    const sections = list.sections.map(({ titles, rows }) => ({
      titles,
      rows: rows.map((index) => new ListRow(list, layout, index)),
    }));
    const rows = sections.flatMap((section) => section.rows);
    for (const row of rows)
      for (const [key, { label }] of required) if (!row.has(key)) row.problem(key, `${label} is missing`);
    return { ...list, sections, rows };
  });
}
