import type { Block, Document } from "@/lib/files/document";
import type { Table } from "@/lib/files/table";
import { writeCsv } from "@/lib/files/write-csv";
import { writePdf } from "@/lib/files/write-pdf";
import { writeXlsx } from "@/lib/files/write-xlsx";
import type { ReportFormat } from "./formats";

/** A report or a register, ready for any format. */
export interface Printable extends Omit<Document, "blocks"> {
  fileName: string;
  facts: [label: string, value: string][];
  tables: Table[];
}

const MAX_PORTRAIT_COLUMNS = 8;

function toDocument({ facts, tables, fileName, ...document }: Printable): Document {
  return {
    ...document,
    landscape: tables.some(({ columns }) => columns.length > MAX_PORTRAIT_COLUMNS),
    blocks: [{ type: "facts", facts }, ...tables.map((table): Block => ({ type: "table", table }))],
  };
}

function aboutTable({ title, subtitle, issuer, facts }: Printable): Table {
  const about = [["Title", [title, subtitle].filter(Boolean).join(": ")], ["Seller", issuer[0]], ...facts];
  return {
    title: "About",
    columns: [
      { key: "item", label: "Item" },
      { key: "value", label: "Value" },
    ],
    rows: about.map(([item = "", value = ""]) => ({ item, value })),
  };
}

/** A sheet or a table may be passed on alone, so each carries the banner. */
function withBanner(tables: Table[], banner: string | undefined): Table[] {
  return tables.map((table) => ({
    ...table,
    note: [table.note, banner].filter(Boolean).join(" ") || undefined,
  }));
}

export async function writeReport(
  printable: Printable,
  format: ReportFormat,
): Promise<{ name: string; bytes: Uint8Array }> {
  const { fileName, tables, banner } = printable;
  const name = `${fileName}.${format}`;
  if (format === "pdf") return { name, bytes: await writePdf(toDocument(printable)) };
  if (format === "xlsx")
    return { name, bytes: await writeXlsx(withBanner([...tables, aboutTable(printable)], banner)) };
  // One table stays a plain CSV, which a program can read from its first line.
  return {
    name,
    bytes: writeCsv(withBanner(tables.length > 1 ? [aboutTable(printable), ...tables] : tables, banner)),
  };
}
