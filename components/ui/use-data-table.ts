import {
  columnFilteringFeature,
  createColumnHelper,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ReactTable,
} from "@tanstack/react-table";
import { useMemo } from "react";
import { dec } from "@/lib/exact/decimal";
import { cellType, formatCell } from "@/lib/files/format-cell";
import type { Column, Row, Table } from "@/lib/files/table";

const features = tableFeatures({
  columnFilteringFeature,
  globalFilteringFeature,
  rowSortingFeature,
  rowPaginationFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
});
const helper = createColumnHelper<typeof features, Row>();

function compare(column: Column, a: string, b: string): number {
  const [aIsNumber, bIsNumber] = [a, b].map((value) => cellType(column, value) === "number");
  if (aIsNumber && bIsNumber) return dec(a).comparedTo(b);
  if (aIsNumber !== bIsNumber) return aIsNumber ? 1 : -1;
  // "Q4 2011" comes before "Q1 2012".
  const [left = "", right = ""] = [a, b].map((value) =>
    value.replace(/Q([1-4]) (\d{4})/, "$2$1").toLowerCase(),
  );
  return left < right ? -1 : Number(left > right);
}

/** Sorts by value, filters by what is shown, and pages. */
export function useDataTable(table: Table, pageSize: number): ReactTable<typeof features, Row> {
  const columns = useMemo(
    () =>
      helper.columns(
        table.columns.map((column) =>
          helper.accessor((row) => `${formatCell(column, row[column.key])} ${row[column.key] ?? ""}`, {
            id: column.key,
            sortDescFirst: false,
            sortFn: (a, b) => compare(column, a.original[column.key] ?? "", b.original[column.key] ?? ""),
          }),
        ),
      ),
    [table.columns],
  );
  return useTable({
    features,
    columns,
    data: table.rows,
    globalFilterFn: (row, id, text: string) =>
      row.getValue<string>(id).toLowerCase().includes(text.trim().toLowerCase()),
    // A page that refreshes itself must not send its reader back to the first rows.
    autoResetPageIndex: false,
    initialState: { pagination: { pageIndex: 0, pageSize } },
  });
}
