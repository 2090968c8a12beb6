import { setImmediate } from "node:timers/promises";
import { formatCell } from "../format-cell";
import type { Column, Row, Table } from "../table";
import { COLOURS, lineHeight, MARGIN, type Canvas, type TextStyle } from "./canvas";

const SIZES = [8.5, 8, 7.5, 7, 6.5, 6, 5.5];
const ROWS_A_TURN = 25;
const SMALLEST_FOR_COMFORT = 7;
/** In ems: a text column is not squeezed below this, and a longer word may be broken. */
const COMFORTABLE_WIDTH = 12;

interface Layout {
  columns: Column[];
  size: number;
  widths: number[];
  boxed: boolean;
}

type Look = "heading" | "body" | "total";

function total(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

function padding(size: number): number {
  return size * 0.55;
}

/** A long table lets other work run as it goes, or it would delay the stamp on an election. */
async function eachRow(rows: Row[], work: (row: Row) => void): Promise<void> {
  for (const [index, row] of rows.entries()) {
    if (index % ROWS_A_TURN === ROWS_A_TURN - 1) await setImmediate();
    work(row);
  }
}

/** The narrowest and the unwrapped width of each column, in ems. */
async function measureColumns(canvas: Canvas, table: Table): Promise<{ least: number; natural: number }[]> {
  const longestWord = (text: string, weight: TextStyle["weight"]): number =>
    text.split(/\s+/).reduce((most, word) => Math.max(most, canvas.measure(word, { size: 1, weight })), 0);
  const widest = table.columns.map((column) => ({ column, content: 0, word: 0 }));
  const measureRow = (row: Row, weight: TextStyle["weight"]): void => {
    for (const found of widest) {
      const text = formatCell(found.column, row[found.column.key]);
      const width = canvas.measure(text, { size: 1, weight });
      found.content = Math.max(found.content, width);
      if (width > found.word) found.word = Math.max(found.word, longestWord(text, weight));
    }
  };
  await eachRow(table.rows, (row) => measureRow(row, "regular"));
  measureRow(table.total ?? {}, "bold");

  return widest.map(({ column: { type = "text", label }, content, word }) => {
    const breaks = type === "text" || type === "instant";
    const least = Math.max(breaks ? Math.min(word, COMFORTABLE_WIDTH) : content, longestWord(label, "bold"));
    return { least: least + 2 * padding(1), natural: Math.max(least, content) + 2 * padding(1) };
  });
}

/** The largest type at which no figure wraps, with the spare width going to the text that needs it. */
async function layOut(canvas: Canvas, table: Table, boxed: boolean): Promise<Layout> {
  const measures = await measureColumns(canvas, table);
  const leastEms = total(measures.map(({ least }) => least));
  const comfortableEms = total(
    measures.map((m) => Math.max(m.least, Math.min(m.natural, COMFORTABLE_WIDTH))),
  );
  const size =
    SIZES.find((s) => (s > SMALLEST_FOR_COMFORT ? comfortableEms : leastEms) * s <= canvas.width) ??
    canvas.width / leastEms;

  const widths = measures.map(({ least }) => least * size);
  const grow = (targets: number[]): void => {
    const wants = widths.map((width, i) => Math.max(0, (targets[i] ?? 0) - width));
    const share = Math.min(1, (canvas.width - total(widths)) / (total(wants) || 1));
    wants.forEach((want, i) => (widths[i] = (widths[i] ?? 0) + want * share));
  };
  grow(measures.map(({ natural }) => Math.min(natural, COMFORTABLE_WIDTH) * size));
  grow(measures.map(({ natural }) => natural * size));
  grow(table.columns.map(({ label }) => canvas.measure(label, { size, weight: "bold" }) + 2 * padding(size)));
  grow(widths.map((width) => width + canvas.width));
  return { columns: table.columns, size, widths, boxed };
}

function styleOf({ size }: Layout, look: Look): TextStyle {
  return { size, weight: look === "body" ? "regular" : "bold" };
}

function wrapRow(canvas: Canvas, layout: Layout, look: Look, row: Row): string[][] {
  return layout.columns.map((column, i) => {
    const text = look === "heading" ? column.label : formatCell(column, row[column.key]);
    return canvas.wrap(text, (layout.widths[i] ?? 0) - 2 * padding(layout.size), styleOf(layout, look));
  });
}

function verticalPadding({ boxed, size }: Layout): number {
  return boxed ? size : size * 0.38;
}

function rowHeight(layout: Layout, cells: string[][]): number {
  return (
    Math.max(1, ...cells.map((lines) => lines.length)) * lineHeight(layout) + 2 * verticalPadding(layout)
  );
}

function drawRow(canvas: Canvas, layout: Layout, look: Look, cells: string[][]): void {
  const { pdf, y } = canvas;
  const height = rowHeight(layout, cells);
  if (look === "heading") pdf.rect(MARGIN, y, canvas.width, height).fill(COLOURS.tint);
  if (look === "total") canvas.rule(y, { colour: COLOURS.ink, thickness: 0.75 });
  let x = 0;
  layout.widths.forEach((width, i) => {
    const right = layout.columns[i]?.type === "number";
    const textX = right ? x + width - padding(layout.size) : x + padding(layout.size);
    const textY = y + verticalPadding(layout) + 1;
    canvas.write(cells[i] ?? [], textX, textY, styleOf(layout, look), right ? "right" : "left");
    if (layout.boxed)
      pdf
        .rect(MARGIN + x, y, width, height)
        .lineWidth(0.6)
        .stroke(COLOURS.muted);
    x += width;
  });
  canvas.y += height;
  if (!layout.boxed) canvas.rule(canvas.y);
}

/** The headings repeat on every page. A row moves to the next page whole, unless it is taller than a page. */
export async function drawTable(
  canvas: Canvas,
  table: Table,
  { boxed = false, titled = true },
): Promise<void> {
  const layout = await layOut(canvas, table, boxed);
  const heading = wrapRow(canvas, layout, "heading", {});
  const headingHeight = rowHeight(layout, heading);

  const addRow = (look: Look, row: Row): void => {
    let cells = wrapRow(canvas, layout, look, row);
    while (rowHeight(layout, cells) > canvas.roomLeft) {
      if (rowHeight(layout, cells) > canvas.pageCapacity - headingHeight) {
        const count = Math.floor((canvas.roomLeft - 2 * verticalPadding(layout)) / lineHeight(layout));
        if (count > 0)
          drawRow(
            canvas,
            layout,
            look,
            cells.map((lines) => lines.slice(0, count)),
          );
        cells = cells.map((lines) => lines.slice(Math.max(0, count)));
      }
      canvas.newPage();
      drawRow(canvas, layout, "heading", heading);
    }
    drawRow(canvas, layout, look, cells);
  };

  canvas.keepTogether(headingHeight + 90);
  if (titled && table.title) canvas.flow(table.title, { size: 10.5, weight: "bold", colour: COLOURS.accent });
  if (table.note) canvas.flow(table.note, { size: 8, colour: COLOURS.muted });
  canvas.y += 4;
  drawRow(canvas, layout, "heading", heading);
  await eachRow(table.rows, (row) => addRow("body", row));
  if (table.rows.length === 0) {
    canvas.y += 4;
    canvas.flow("None.", { size: 8.5, colour: COLOURS.muted }, padding(layout.size));
  }
  if (table.total) addRow("total", table.total);
}
