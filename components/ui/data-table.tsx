"use client";

import Link from "next/link";
import { useEffect, type ReactElement, type ReactNode } from "react";
import { formatCount } from "@/lib/exact/format";
import { formatCell, formatWorking } from "@/lib/files/format-cell";
import type { Column, Row, Table } from "@/lib/files/table";
import { Button } from "./button";
import { ExportButtons } from "./export-buttons";
import { Actions, Empty, Scroll } from "./page";
import { useDataTable } from "./use-data-table";
import { Working } from "./working";

interface DataTableProps {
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
}

const FILTER_FROM_ROWS = 9;
const SORT_MARKS = { asc: ["ascending", "▲"], desc: ["descending", "▼"] } as const;

function alignment({ type = "text" }: Column, value?: string | null): string {
  if (type === "number") return "num";
  // Codes and short labels are unreadable when broken, and sentences when squeezed.
  const text = value ?? "";
  return type !== "text" || text.length <= 20 || (text.length <= 48 && !text.includes(" "))
    ? "whitespace-nowrap"
    : text.length > 48
      ? "min-w-64"
      : "min-w-36";
}

/** A Table on screen: it sorts, filters, pages and downloads. Put it in a Section, which shows the title. */
export function DataTable({
  table,
  empty = "Nothing to show yet.",
  cells,
  links,
  exportable = true,
  pageSize = 25,
}: DataTableProps): ReactElement {
  const model = useDataTable(table, pageSize);
  const { pageIndex } = model.state.pagination;
  const pageCount = Math.max(1, model.getPageCount());
  useEffect(() => {
    if (pageIndex >= pageCount) model.setPageIndex(pageCount - 1);
  }, [model, pageIndex, pageCount]);
  if (table.rows.length === 0) return <Empty>{empty}</Empty>;

  const hasActions = cells?.some((row) => Boolean(row.actions)) ?? false;
  const shown = model.getFilteredRowModel().rows.length;

  function content(column: Column, row: Row): ReactElement | string {
    const text = formatCell(column, row[column.key]);
    const href = row[links?.[column.key] ?? ""];
    if (href && text)
      return (
        <Link href={href} prefetch={false} className={column.type === "number" ? "figure" : "link"}>
          {text}
        </Link>
      );
    const working = formatWorking(column, row);
    return working ? (
      <Working figure={text} title={`Working for ${column.label}`}>
        <p>{working}</p>
      </Working>
    ) : (
      text
    );
  }

  return (
    <div className="flex min-w-0 flex-col gap-2">
      {table.note && <p className="text-muted">{table.note}</p>}
      {table.rows.length >= FILTER_FROM_ROWS && (
        <input
          type="search"
          aria-label={`Filter ${table.title}`}
          placeholder="Filter"
          className="input max-w-64 print:hidden"
          onChange={(event) => {
            model.setGlobalFilter(event.target.value);
            model.setPageIndex(0);
          }}
        />
      )}
      <Scroll label={table.title}>
        <table aria-label={table.title} className="data-table">
          <thead>
            <tr>
              {table.columns.map((column) => {
                const sorter = model.getColumn(column.key);
                const sorted = sorter?.getIsSorted();
                const [direction, mark] = sorted ? SORT_MARKS[sorted] : [];
                return (
                  <th
                    key={column.key}
                    scope="col"
                    aria-sort={direction}
                    className={column.type === "number" ? "text-right" : ""}
                  >
                    <button
                      type="button"
                      className="hover:text-ink -my-1 min-h-6 min-w-6 [text-align:inherit]"
                      onClick={sorter?.getToggleSortingHandler()}
                    >
                      {column.label} <span aria-hidden>{mark}</span>
                    </button>
                  </th>
                );
              })}
              {hasActions && (
                <th scope="col">
                  <span className="sr-only">Actions</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {model.getRowModel().rows.map(({ id, index, original }) => (
              <tr key={original.id ?? id}>
                {table.columns.map((column) => (
                  <td key={column.key} className={alignment(column, original[column.key])}>
                    {cells?.[index]?.[column.key] ?? content(column, original)}
                  </td>
                ))}
                {hasActions && (
                  <td className="py-1">
                    <div className="flex justify-end gap-2">{cells?.[index]?.actions}</div>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
          {table.total && shown === table.rows.length && (
            <tfoot>
              <tr>
                {table.columns.map((column) => (
                  <td key={column.key} className={alignment(column)}>
                    {content(column, table.total ?? {})}
                  </td>
                ))}
              </tr>
            </tfoot>
          )}
        </table>
      </Scroll>
      {shown === 0 && <Empty>No row matches the filter.</Empty>}
      {(pageCount > 1 || exportable) && (
        <div className="flex flex-wrap items-center justify-between gap-2 print:hidden">
          <Actions>
            <span className="text-muted text-xs">
              {formatCount(shown, "row")}
              {pageCount > 1 && `, page ${pageIndex + 1} of ${pageCount}`}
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
          {exportable && <ExportButtons name={table.title} tables={[table]} />}
        </div>
      )}
    </div>
  );
}
