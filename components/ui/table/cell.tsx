import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { formatCell, formatWorking } from "@/lib/files/format-cell";
import type { Column, Row } from "@/lib/files/table";
import { Working } from "../working";

interface CellProps {
  column: Column;
  row: Row;
  href?: string | null;
  minor?: boolean;
  /** Drawn in place of the row's text. */
  children?: ReactNode;
}

/** Codes and short labels are unreadable when broken, and sentences when squeezed. */
function fit({ type = "text" }: Column, text: string): string {
  if (type === "number") return "num";
  if (type === "date" || (type === "text" && text.length <= 14)) return "whitespace-nowrap";
  if (type !== "text" || (text.length <= 20 && text.includes(" "))) return "lg:whitespace-nowrap";
  if (text.length > 48) return "wide min-w-56";
  if (text.includes(" ")) return "min-w-32";
  return text.length > 24 ? "min-w-36 wrap-anywhere" : "whitespace-nowrap";
}

function content({ column, row, href }: CellProps): ReactNode {
  const text = formatCell(column, row[column.key]);
  if (href && text)
    return (
      <Link href={href} prefetch={false} className={column.type === "number" ? "figure" : "link"}>
        {text}
      </Link>
    );
  const working = formatWorking(column, row);
  if (!working) return text;
  return (
    <Working figure={text} title={`Working for ${column.label}`}>
      <p>{working}</p>
    </Working>
  );
}

export function Cell(props: CellProps): ReactElement {
  const { column, row, minor, children } = props;
  return (
    <td
      data-label={column.label}
      className={`${fit(column, row[column.key] ?? "")} ${minor ? "max-sm:hidden" : ""}`}
    >
      {children ?? content(props)}
    </td>
  );
}
