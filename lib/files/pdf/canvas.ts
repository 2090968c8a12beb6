import { loadFont, type Weight } from "./fonts";

export const MARGIN = 48;
const TOP = 54;
const BOTTOM = 64;
const LEADING = 1.38;

export const COLOURS = {
  ink: "#16202c",
  muted: "#556270",
  rule: "#cbd3dc",
  tint: "#eef2f6",
  accent: "#17405e",
};

export interface TextStyle {
  size: number;
  weight?: Weight;
  colour?: string;
}

export function lineHeight({ size }: TextStyle): number {
  return size * LEADING;
}

/** A run of pages with a cursor. It wraps text itself, so that its callers decide where a page breaks. */
export class Canvas {
  y = TOP;

  constructor(readonly pdf: PDFKit.PDFDocument) {
    pdf.registerFont("regular", loadFont("regular")).registerFont("bold", loadFont("bold"));
  }

  get width(): number {
    return this.pdf.page.width - 2 * MARGIN;
  }

  get pageCapacity(): number {
    return this.pdf.page.height - BOTTOM - TOP;
  }

  get roomLeft(): number {
    return this.pdf.page.height - BOTTOM - this.y;
  }

  newPage(): void {
    this.pdf.addPage();
    this.y = TOP;
  }

  keepTogether(height: number): void {
    if (height > this.roomLeft && this.y > TOP) this.newPage();
  }

  measure(text: string, { size, weight = "regular" }: TextStyle): number {
    return this.pdf.font(weight).fontSize(size).widthOfString(text);
  }

  /** Breaks at spaces, and inside a word only when it is wider than a line: then after its marks if it can. */
  wrap(text: string, width: number, style: TextStyle): string[] {
    const fits = (line: string): boolean => this.measure(line, style) <= width + 0.01;
    const lines: string[] = [];
    for (const paragraph of text.normalize("NFC").split(/\r\n?|\n/)) {
      let line = "";
      for (const word of paragraph.split(/[ \p{Cc}]+/u)) {
        const longer = line ? `${line} ${word}` : word;
        if (fits(longer)) {
          line = longer;
          continue;
        }
        if (line) lines.push(line);
        line = "";
        const parts = fits(word) ? [word] : word.split(/(?<=[./-])/);
        for (const piece of parts.flatMap((part) => (fits(part) ? [part] : [...part]))) {
          if (line && !fits(line + piece)) {
            lines.push(line);
            line = "";
          }
          line += piece;
        }
      }
      lines.push(line);
    }
    return lines;
  }

  /** `x` is counted from the left margin: the text starts there, or ends there when it is right-aligned. */
  write(lines: string[], x: number, y: number, style: TextStyle, align: "left" | "right" = "left"): void {
    this.pdf.fillColor(style.colour ?? COLOURS.ink);
    lines.forEach((line, index) => {
      if (!line) return;
      const width = this.measure(line, style);
      const start = MARGIN + x - (align === "right" ? width : 0);
      this.pdf.text(line, start, y + index * lineHeight(style), { lineBreak: false });
    });
  }

  /** Writes at the cursor, over as many pages as it takes. */
  flow(text: string, style: TextStyle, x = 0): void {
    for (const line of this.wrap(text, this.width - x, style)) {
      this.keepTogether(lineHeight(style));
      this.write([line], x, this.y, style);
      this.y += lineHeight(style);
    }
  }

  rule(y: number, { from = 0, to = this.width, colour = COLOURS.rule, thickness = 0.5 } = {}): void {
    this.pdf
      .moveTo(MARGIN + from, y)
      .lineTo(MARGIN + to, y)
      .lineWidth(thickness)
      .stroke(colour);
  }
}
