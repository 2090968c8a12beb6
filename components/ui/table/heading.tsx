import type { ReactElement } from "react";
import type { Column } from "@/lib/files/table";
import type { Model } from "./use-model";

const SORT_MARKS = { asc: ["ascending", "▲"], desc: ["descending", "▼"] } as const;

export function Heading({ column, model }: { column: Column; model: Model }): ReactElement {
  const sorter = model.getColumn(column.key);
  const sorted = sorter?.getIsSorted();
  const [direction, mark] = sorted ? SORT_MARKS[sorted] : [];
  return (
    <th scope="col" aria-sort={direction} className={column.type === "number" ? "text-right" : ""}>
      <button
        type="button"
        className="hover:text-ink -my-1 min-h-6 min-w-6 [text-align:inherit]"
        onClick={sorter?.getToggleSortingHandler()}
      >
        {column.label} <span aria-hidden>{mark}</span>
      </button>
    </th>
  );
}
