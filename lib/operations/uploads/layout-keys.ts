import type { Drawing, DrawnSheet } from "@/lib/files/drawing";
import { daysMentionedIn, looksLikeDate } from "@/lib/files/parse/date";
import { looksLikeNumber } from "@/lib/files/parse/number";
import { foldText, isBlank } from "@/lib/files/parse/text";
import { fingerprintOf } from "@/lib/platform/hash";

/** Every drawing has its sheet's first rows, whatever else it has. */
const TOP_ROWS = 60;

/** Hashes by which a later file is known to be laid out as this one. */
export interface LayoutKeys {
  /** Its size and every word's place. Only figures and dates may differ, so a fixed range cannot miss a new row. */
  whole: string;
  /** Its rows of headings, if it has any. */
  headings: string | null;
  /** Its width and the words above its first figure, or else beside it. Earlier releases stored none. */
  top?: string | null;
}

interface Line {
  words: string[];
  hasFigures: boolean;
  hasNumbers: boolean;
  end: number;
}

export function undated(text: string): string {
  return daysMentionedIn(text).reduce((rest, day) => rest.replace(day, ""), foldText(text));
}

function linesOf({ rows, columns }: DrawnSheet): Line[] {
  return rows
    .filter(({ index }) => index < TOP_ROWS)
    .map(({ index, cells }) => {
      const filled = cells.flatMap((cell, at) =>
        cell && !isBlank(cell[0]) ? { text: cell[0], column: columns[at]?.index ?? 0 } : [],
      );
      const words = filled
        .filter(({ text }) => !looksLikeNumber(text) && !looksLikeDate(text))
        .map(({ text, column }) => `${index} ${column} ${undated(text)}`);
      const hasNumbers = filled.some(({ text }) => looksLikeNumber(text));
      return { words, hasFigures: words.length < filled.length, hasNumbers, end: filled.at(-1)?.column ?? 0 };
    });
}

export function layoutKeys({ sheets }: Drawing): LayoutKeys {
  const described = sheets.map((sheet) => {
    const [lines, name] = [linesOf(sheet), sheets.length > 1 ? sheet.name : null];
    const width = Math.max(...lines.map(({ end }) => end), 0);
    const headings = lines
      .filter(({ words, hasFigures }) => words.length > 1 && !hasFigures)
      .flatMap(({ words }) => words);
    const first = lines.findIndex(({ hasNumbers }) => hasNumbers);
    const above = lines.slice(0, Math.max(first, 0)).flatMap(({ words }) => words);
    const beside = lines[first]?.words ?? [];
    return {
      top: above.length > 0 ? [name, width, ...above].join("\n") : "",
      beside: beside.length > 0 ? [name, width, ...beside].join("\n") : "",
      whole: [name, sheet.height, width, ...lines.flatMap(({ words }) => words)].join("\n"),
      name,
      headings,
    };
  });
  const hasTop = described.some(({ top }) => top);
  const tops = described.map(({ top, beside }) => (hasTop ? top : beside));
  const hasHeadings = described.some(({ headings }) => headings.length > 0);
  return {
    whole: fingerprintOf(["whole", ...described.map(({ whole }) => whole).sort()]),
    headings: hasHeadings
      ? fingerprintOf([
          "headings",
          ...described.map(({ name, headings }) => [name, ...headings].join("\n")).sort(),
        ])
      : null,
    top: tops.some(Boolean) ? fingerprintOf(["top", ...tops.sort()]) : null,
  };
}
