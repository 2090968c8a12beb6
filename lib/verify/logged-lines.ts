import type { Line } from "@/lib/rules/line";

type LoggedLine = Pick<Line, "product" | "quarter" | "percent" | "mw" | "cover" | "adjustments">;

/** The outcome without its working, which can be recomputed. */
export function loggedLines(lines: Line[]): LoggedLine[] {
  return lines.map(({ product, quarter, percent, mw, cover, adjustments }) => ({
    product,
    quarter,
    percent,
    mw,
    cover,
    adjustments,
  }));
}
