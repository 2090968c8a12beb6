"use client";

import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { formatCount, formatNumber } from "@/lib/exact/format";
import { describeFilter, matchingRows, withRows } from "@/lib/files/filter-table";
import type { Table } from "@/lib/files/table";
import { Button } from "./button";
import { ExportButtons } from "./export-buttons";
import { Actions, Empty, Scroll } from "./page";
import { Cell } from "./table/cell";
import { FilterBar, type Choices } from "./table/filter-bar";
import { Heading } from "./table/heading";
import { tableClass } from "./table/phone-layout";
import { ScopeContext } from "./table/scope";
import { useFilter } from "./table/use-filter";
import { useModel } from "./table/use-model";

export interface DataTableProps {
  table: Table;
  /** Shown when there are no rows. */
  empty?: string;
  /** For each row, what to draw in place of plain text, by column key. The key "actions" adds a last column. */
  cells?: Record<string, ReactNode>[];
  /** Makes a column's text a link: column key to the row's key that holds the address. */
  links?: Record<string, string>;
  /** Off where the page has its own downloads. */
  exportable?: boolean;
  pageSize?: number;
  /**
   * Where the filter is kept. The page's "main" table has plain names in the address, as `?quarter=Q1+2012`,
   * and any other has its title before them. A dialog's or a preview's keeps it in "memory".
   */
  filterIn?: "main" | "titled" | "memory";
  /** Facets by which the server narrows the rows itself, each with all of its values. */
  serverChoices?: Choices;
  /** The keys of columns that a phone does without. */
  minor?: string[];
  /** Buttons that act on the rows that `useTableScope` gives. */
  actions?: ReactNode;
  /** Lets rows be ticked, by their `id`. */
  selectable?: boolean;
}

const FILTER_FROM_ROWS = 9;

/** A Table on screen: it sorts, filters, pages and downloads. Put it in a Section, which shows the title. */
export function DataTable({
  table,
  empty = "Nothing to show yet.",
  cells,
  links,
  exportable = true,
  pageSize = 25,
  filterIn = "titled",
  serverChoices = {},
  minor = [],
  actions,
  selectable,
}: DataTableProps): ReactElement {
  const prefix = { main: "", titled: `${table.title.toLowerCase().replace(/\W+/g, "-")}.`, memory: null };
  const [filter, changeFilter] = useFilter(prefix[filterIn], Object.keys(serverChoices));
  const [tickedIds, setTickedIds] = useState<ReadonlySet<unknown>>(new Set());
  const matching = useMemo(() => matchingRows(table, filter), [table, filter]);
  const cellsOf = useMemo(() => new Map(table.rows.map((row, at) => [row, cells?.[at]])), [table, cells]);
  const model = useModel(table.columns, matching, pageSize);
  const filtered = describeFilter(filter);
  if (table.rows.length === 0 && !filtered) return <Empty>{empty}</Empty>;

  // A ticked row that the filter hides is out of sight, so nothing is done to it.
  const ticked = matching.filter(({ id }) => tickedIds.has(id));
  const scope =
    ticked.length > 0
      ? { rows: ticked, which: "those ticked", filter }
      : { rows: matching, which: filtered, filter };
  const inScope = withRows(table, scope.rows, scope.which);
  const hasActions = cells?.some((row) => Boolean(row.actions)) ?? false;
  // The downloads of a page hold every row, so a narrowed table offers its own.
  const hasDownloads = exportable || (scope.which !== "" && !actions);
  const pageCount = model.getPageCount();

  return (
    <div className="flex min-w-0 flex-col gap-2">
      {table.note && <p className="text-muted">{table.note}</p>}
      <div className="flex flex-wrap items-center justify-between gap-2 empty:hidden">
        {(table.rows.length >= (filterIn === "memory" ? pageSize + 1 : FILTER_FROM_ROWS) || filtered) && (
          <FilterBar
            table={table}
            choices={serverChoices}
            filter={filter}
            onChange={(change) => {
              changeFilter(change);
              model.setPageIndex(0);
            }}
          />
        )}
        {actions && (
          <ScopeContext value={scope}>
            <Actions>{actions}</Actions>
          </ScopeContext>
        )}
      </div>
      {scope.which && (
        <p role="status" className="text-muted text-xs">
          {formatNumber(scope.rows.length)} of {formatCount(table.rows.length, "row")}: {scope.which}. The
          table’s totals, downloads and actions are for these only.
        </p>
      )}
      <Scroll label={table.title}>
        <table aria-label={table.title} className={tableClass(table.columns)}>
          <thead>
            <tr>
              {selectable && (
                <th scope="col" className="w-8 print:hidden">
                  <span className="sr-only">Ticked</span>
                </th>
              )}
              {table.columns.map((column) => (
                <Heading key={column.key} column={column} model={model} />
              ))}
              {hasActions && (
                <th scope="col">
                  <span className="sr-only">Actions</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {model.getRowModel().rows.map(({ id, original: row }) => (
              <tr key={row.id ?? id}>
                {selectable && (
                  <td className="py-1 print:hidden">
                    <input
                      type="checkbox"
                      aria-label={`Tick ${row.id}`}
                      className="accent-accent size-6 align-top"
                      checked={tickedIds.has(row.id)}
                      onChange={({ target }) => {
                        const others = [...tickedIds].filter((other) => other !== row.id);
                        setTickedIds(new Set(target.checked ? [...others, row.id] : others));
                      }}
                    />
                  </td>
                )}
                {table.columns.map((column) => (
                  <Cell
                    key={column.key}
                    column={column}
                    row={row}
                    href={row[links?.[column.key] ?? ""]}
                    minor={minor.includes(column.key)}
                  >
                    {cellsOf.get(row)?.[column.key]}
                  </Cell>
                ))}
                {hasActions && (
                  <td className="wide py-1">
                    <div className="flex flex-wrap gap-2 sm:justify-end xl:flex-nowrap">
                      {cellsOf.get(row)?.actions}
                    </div>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
          {inScope.total && matching.length > 0 && (
            <tfoot>
              <tr>
                {selectable && <td className="print:hidden" />}
                {table.columns.map((column) => (
                  <Cell key={column.key} column={column} row={inScope.total ?? {}} />
                ))}
              </tr>
            </tfoot>
          )}
        </table>
      </Scroll>
      {matching.length === 0 && <Empty>No row matches the filter.</Empty>}
      {(pageCount > 1 || hasDownloads) && (
        <div className="flex flex-wrap items-center justify-between gap-2 print:hidden">
          <Actions>
            <span className="text-muted text-xs">
              {formatCount(matching.length, "row")}
              {pageCount > 1 && `, page ${model.state.pagination.pageIndex + 1} of ${pageCount}`}
            </span>
            {pageCount > 1 && (
              <>
                <Button small disabled={!model.getCanPreviousPage()} onClick={() => model.previousPage()}>
                  Previous
                </Button>
                <Button small disabled={!model.getCanNextPage()} onClick={() => model.nextPage()}>
                  Next
                </Button>
              </>
            )}
          </Actions>
          {hasDownloads && <ExportButtons name={table.title} tables={[inScope]} />}
        </div>
      )}
    </div>
  );
}
