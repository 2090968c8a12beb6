import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import type { Block, Document } from "./document";
import { Canvas, COLOURS, lineHeight, MARGIN, type TextStyle } from "./pdf/canvas";
import { drawTable } from "./pdf/draw-table";

const BODY: TextStyle = { size: 9.5 };
const LABEL: TextStyle = { size: 9.5, colour: COLOURS.muted };
const SMALL: TextStyle = { size: 8, colour: COLOURS.muted };
const FOOTER: TextStyle = { size: 7, colour: COLOURS.muted };
const BANNER: TextStyle = { size: 8, weight: "bold", colour: "#6b4500" };
const BANNER_FILL = "#fdf1d3";
const LABEL_WIDTH = 150;

function drawLetterhead(canvas: Canvas, { issuer, title, subtitle }: Document): void {
  const [name, ...address] = issuer;
  if (name) canvas.flow(name, { size: 13, weight: "bold", colour: COLOURS.accent });
  if (address.length > 0)
    canvas.flow(
      address
        .join("\n")
        .split(/\s*\n\s*/)
        .filter(Boolean)
        .join("  ·  "),
      SMALL,
    );
  canvas.rule(canvas.y + 7, { colour: COLOURS.accent, thickness: 1.2 });
  canvas.y += 24;
  canvas.flow(title, { size: 16, weight: "bold" });
  if (subtitle) canvas.flow(subtitle, { size: 10, colour: COLOURS.muted });
  canvas.y += 12;
}

function drawFact(canvas: Canvas, label: string, value: string): void {
  const labelLines = canvas.wrap(label, LABEL_WIDTH - 12, LABEL);
  const labelHeight = labelLines.length * lineHeight(LABEL);
  if (!value) canvas.y += 9;
  canvas.keepTogether(Math.max(labelHeight, 2 * lineHeight(BODY)));
  const top = canvas.y;
  canvas.write(labelLines, 0, top, LABEL);
  canvas.flow(value, BODY, LABEL_WIDTH);
  if (canvas.y > top) canvas.y = Math.max(canvas.y, top + labelHeight);
  if (!value) canvas.rule(canvas.y, { from: LABEL_WIDTH, colour: COLOURS.muted });
  canvas.y += 2.5;
}

async function drawBlock(canvas: Canvas, block: Block, document: Document): Promise<void> {
  switch (block.type) {
    case "heading":
      canvas.y += 4;
      // Room for the start of a table, so that no heading is left at the foot of a page.
      canvas.keepTogether(150);
      canvas.flow(block.text, { size: 11, weight: "bold", colour: COLOURS.accent });
      canvas.y += 4;
      break;
    case "paragraph":
      canvas.flow(block.text, block.small ? SMALL : BODY);
      canvas.y += 8;
      break;
    case "facts":
      for (const [label, value] of block.facts) drawFact(canvas, label, value);
      canvas.y += 9;
      break;
    case "table":
      await drawTable(canvas, block.table, {
        boxed: block.boxed,
        titled: block.table.title !== document.title,
      });
      canvas.y += 16;
  }
}

/** The banner and the footer, drawn last because they need the number of pages. */
function drawMargins(canvas: Canvas, { banner, footer, title }: Document): void {
  const { pdf } = canvas;
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page += 1) {
    pdf.switchToPage(page);
    if (banner) {
      const lines = canvas.wrap(banner, canvas.width - 16, BANNER);
      const height = lines.length * lineHeight(BANNER) + 6;
      pdf.rect(MARGIN, 42 - height, canvas.width, height).fill(BANNER_FILL);
      canvas.write(lines, 8, 46 - height, BANNER);
    }
    const y = pdf.page.height - 48;
    canvas.rule(y - 6);
    canvas.write(canvas.wrap(footer ?? title, canvas.width - 70, FOOTER), 0, y, FOOTER);
    canvas.write([`Page ${page + 1} of ${count}`], canvas.width, y, FOOTER, "right");
  }
}

/** A4. The same document always gives the same bytes. */
export async function writePdf(document: Document): Promise<Uint8Array<ArrayBuffer>> {
  const pdf = new PDFDocument({
    size: "A4",
    layout: document.landscape ? "landscape" : "portrait",
    margin: 0,
    // No default font, or pdfkit loads Helvetica's metrics for every file.
    font: "",
    bufferPages: true,
    lang: "en-GB",
    displayTitle: true,
    info: {
      Title: document.title,
      Author: document.issuer[0] ?? "",
      Creator: "DC Desk",
      CreationDate: new Date(document.issuedAt),
    },
  });
  const canvas = new Canvas(pdf);
  drawLetterhead(canvas, document);
  for (const block of document.blocks) await drawBlock(canvas, block, document);
  drawMargins(canvas, document);
  pdf.end();
  return new Uint8Array(await buffer(pdf));
}
