import type { ReactElement } from "react";
import { formatCell } from "@/lib/files/format-cell";
import type { Row, Table } from "@/lib/files/table";
import { Scroll } from "./page";
import { tableClass } from "./table/phone-layout";

/** A short Table whose order is part of its meaning, so it neither sorts nor pages. */
export function PlainTable({ table: { title, columns, rows, total } }: { table: Table }): ReactElement {
  function line(row: Row, index?: number): ReactElement {
    return (
      <tr key={index}>
        {columns.map((column) => (
          <td key={column.key} data-label={column.label} className={column.type === "number" ? "num" : ""}>
            {formatCell(column, row[column.key])}
          </td>
        ))}
      </tr>
    );
  }
  return (
    <Scroll label={title}>
      <table aria-label={title} className={tableClass(columns)}>
        <thead>
          <tr>
            {columns.map(({ key, label, type }) => (
              <th key={key} scope="col" className={type === "number" ? "text-right" : ""}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows.map(line)}</tbody>
        {total && <tfoot>{line(total)}</tfoot>}
      </table>
    </Scroll>
  );
}
