import { MEGABYTE } from "../limits";
import type { LineDropper } from "../open/csv";
import { mappingOf } from "../tables/headings";
import { POOL_LAYOUT } from "./pool-prices-columns";
import { otherInCell } from "./pool-prices-others";
import type { PriceSeries } from "./pool-prices-series";

/** A smaller file is kept whole, so that all of it can be drawn. */
const SMALLEST_THINNED = MEGABYTE;
const MAX_LINE_LENGTH = 2000;

/** ENTSO-E's monthly file has all Europe in it, and would not fit in memory as cells. */
export function otherZonesDropper(series: PriceSeries): LineDropper {
  const { options } = series.reading;
  return (text, delimiter) => {
    if (text.length < SMALLEST_THINNED) return text;
    const fieldsOf = (line: string): string[] =>
      line.length > MAX_LINE_LENGTH ? [] : line.replaceAll('"', "").split(delimiter);
    const first = text.slice(0, text.indexOf("\n"));
    const headings = fieldsOf(first);
    const column = headings.findIndex(
      (one, at) => POOL_LAYOUT.match?.(mappingOf(one, options) ?? one, at)?.key === "area",
    );
    if (column < 0) return text;

    const others = new Set<string>();
    const kept: string[] = [];
    for (const line of text.split("\n")) {
      const fields = fieldsOf(line);
      const area = fields.length === headings.length ? fields[column]?.trim() : undefined;
      // A zone that is written once for many rows cannot be told line by line.
      if (area === "" && fields.some(Boolean)) return text;
      const other = area && area !== headings[column] ? otherInCell("area", area) : null;
      if (other) others.add(other);
      kept.push(other ? "" : line);
    }
    const [named, ...more] = others;
    if (named) series.leaveOut(more.length > 0 ? `${named}, and of ${more.length} more` : named);
    return named ? kept.join("\n") : text;
  };
}
