import {
  createColumnHelper,
  createPaginatedRowModel,
  createSortedRowModel,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ReactTable,
} from "@tanstack/react-table";
import { useEffect, useMemo } from "react";
import { compareCells } from "@/lib/files/filter-table";
import type { Column, Row } from "@/lib/files/table";

const features = tableFeatures({
  rowSortingFeature,
  rowPaginationFeature,
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
});
const helper = createColumnHelper<typeof features, Row>();

export type Model = ReactTable<typeof features, Row>;

/** Sorts by value, and pages. */
export function useModel(tableColumns: Column[], rows: Row[], pageSize: number): Model {
  const columns = useMemo(
    () =>
      helper.columns(
        tableColumns.map((column) =>
          helper.accessor((row) => row[column.key] ?? "", {
            id: column.key,
            sortDescFirst: false,
            sortFn: (a, b, id) => compareCells(column, a.getValue(id), b.getValue(id)),
          }),
        ),
      ),
    [tableColumns],
  );
  const model = useTable({
    features,
    columns,
    data: rows,
    // A page that refreshes itself must not send its reader back to the first rows.
    autoResetPageIndex: false,
    initialState: { pagination: { pageIndex: 0, pageSize } },
  });
  const lastPage = Math.max(0, model.getPageCount() - 1);
  const isPastEnd = model.state.pagination.pageIndex > lastPage;
  useEffect(() => {
    if (isPastEnd) model.setPageIndex(lastPage);
  }, [model, isPastEnd, lastPage]);
  return model;
}
