import { isInRange, parseRange, type Range } from "../address";
import { FIGURES, isLabelText, TABLE } from "../drawing";
import { SUPPLIER_FIGURES, type Vocabulary } from "../layouts";
import { foldText, headingKey, quote } from "../parse/text";
import { IGNORE_COLUMN } from "../read-options";
import type { Reading } from "../reading";
import { cellText, textAt, transpose, widthOf, type Sheet } from "../sheet";
import { asPointedBlocks, isBlock } from "./pointed-blocks";
import { asPointedColumns, asPointedFigures, isColumn, isRow, type Area } from "./pointed-layouts";

/** What the user may say that a range holds. */
export function meaningsOf({ choices, figures, names }: Vocabulary): string[] {
  const own = choices.filter((choice) => choice !== figures && choice !== SUPPLIER_FIGURES);
  return [...(figures ? [FIGURES] : []), ...own, ...(names?.choices ?? []), TABLE, IGNORE_COLUMN];
}

/** "quarters" is Quarter. A single cell may also be said to stand for a product or a contract. */
function meaningNamed(said: string, vocabulary: Vocabulary, isCell: boolean): string | undefined {
  const keyOf = (text: string): string => headingKey(text).replace(/s$/, "");
  const known = [...meaningsOf(vocabulary), vocabulary.figures ?? TABLE].find(
    (one) => keyOf(one) === keyOf(said),
  );
  return known === FIGURES ? vocabulary.figures : (known ?? (isCell && isLabelText(said) ? said : undefined));
}

function isCell({ top, left, bottom, right }: Range): boolean {
  return top === bottom && left === right;
}

/** The points on each sheet, cut to its size. One that names no sheet is for all. */
function areasOn(sheets: Sheet[], vocabulary: Vocabulary, reading: Reading): Area[][] {
  const areas = sheets.map((): Area[] => []);
  for (const [address, said] of Object.entries(reading.options.points ?? {})) {
    const [, name, cells = ""] = /^(?:'?(.*?)'?!)?([^!]*)$/s.exec(address) ?? [];
    const range = parseRange(cells);
    const meaning = range && meaningNamed(said, vocabulary, isCell(range));
    const targets = sheets.filter(
      (sheet) => name === undefined || foldText(sheet.name ?? name) === foldText(name),
    );
    const refuse = (cause: string): null => reading.problem("", `The range ${quote(address)} ${cause}.`);
    if (!range) refuse("is not one such as B3, B3:E5, C:C or 2:2");
    else if (!meaning)
      refuse(`cannot hold ${quote(said)}. The meanings are: ${meaningsOf(vocabulary).join(", ")}`);
    else if (targets.length === 0) refuse("is on a sheet that is not being read");
    else {
      for (const sheet of targets) {
        const [bottom, right] = [
          Math.min(range.bottom, sheet.rows.length - 1),
          Math.min(range.right, widthOf(sheet) - 1),
        ];
        if (range.top <= bottom && range.left <= right)
          areas[sheets.indexOf(sheet)]?.push({ ...range, bottom, right, meaning });
        else if (targets.length === 1 && meaning !== IGNORE_COLUMN) refuse("is beyond the sheet's last cell");
      }
    }
  }
  return areas;
}

/** Empties what is to be left out, and writes in what a cell stands for: for a name, wherever it is repeated. */
function edited(sheet: Sheet, edits: Area[], names: string[] = []): Sheet {
  const renamed = new Map(
    edits
      .filter((area) => isCell(area) && names.includes(area.meaning))
      .map(({ top, left, meaning }) => [foldText(textAt(sheet, top, left)), meaning]),
  );
  renamed.delete("");
  const tables = edits.filter(({ meaning }) => meaning === TABLE);
  const rows = sheet.rows.map((cells, row) =>
    Array.from(cells, (cell, column) => {
      const own = edits.filter((area) => isInRange(area, row, column)).map(({ meaning }) => meaning);
      if (own.includes(IGNORE_COLUMN) || (tables.length > 0 && !own.includes(TABLE))) return "";
      return own.find((meaning) => meaning !== TABLE) ?? renamed.get(foldText(cellText(cell).trim())) ?? cell;
    }),
  );
  return { ...sheet, rows, view: { of: sheet } };
}

/** Those that were pointed at, or else where a row of a grid's labels crosses a column of them. */
function figureAreas(areas: Area[], { figures }: Vocabulary): Area[] {
  const blocks = areas.filter((area) =>
    figures ? area.meaning === figures : !isRow(area) && !isColumn(area),
  );
  if (blocks.length > 0 || !figures) return blocks.filter(({ meaning }) => meaning === blocks[0]?.meaning);
  const [across, down] = [areas.find((area) => !isColumn(area)), areas.find((area) => !isRow(area))];
  if (!across || !down || across === down) return [];
  const beyond = { top: Math.max(down.top, across.bottom + 1), left: Math.max(across.left, down.right + 1) };
  return [{ ...beyond, bottom: down.bottom, right: across.right, meaning: figures }];
}

function pointedSheets(original: Sheet, all: Area[], vocabulary: Vocabulary, reading: Reading): Sheet[] {
  const { choices: names = [], field = "" } = vocabulary.names ?? {};
  const named = all.filter(({ meaning }) => names.includes(meaning));
  const edits = all.filter(
    (area) => [TABLE, IGNORE_COLUMN].includes(area.meaning) || (isCell(area) && isLabelText(area.meaning)),
  );
  const areas = all.filter((area) => !edits.includes(area) && !named.includes(area));
  const figures = figureAreas(areas, vocabulary);
  // Titles side by side that name their own blocks need only be pointed out.
  const titles = areas.filter((area) => area.meaning === field && isCell(area) && isBlock(original, area));
  const blocks = [
    ...named.filter((area) => isBlock(original, area)),
    ...(titles.length + named.length > 1
      ? titles.map((area) => ({ ...area, meaning: textAt(original, area.top, area.left) }))
      : []),
  ].filter(() => figures.length === 0);
  const renames = named.filter((area) => !blocks.includes(area));
  const sheet =
    edits.length + renames.length > 0 ? edited(original, [...edits, ...renames], names) : original;

  if (blocks.length > 0) {
    reading.noteChoice("Only the blocks that were pointed at were read.");
    const others = areas.filter((area) => !titles.includes(area));
    return asPointedBlocks(sheet, blocks, { areas: others, vocabulary, options: reading.options });
  }
  if (figures.length === 0) return [areas.length > 0 ? pointedList(sheet, areas, vocabulary) : sheet];
  const labels = renames.map((area) => ({ ...area, meaning: field }));
  return [asPointedFigures(sheet, figures, [...areas, ...labels], vocabulary, reading)];
}

function pointedList(sheet: Sheet, areas: Area[], vocabulary: Vocabulary): Sheet {
  const turned = areas.every(isRow) && !areas.every(isCell) ? transpose(sheet) : null;
  if (!turned) return asPointedColumns(sheet, areas, vocabulary);
  const turn = (area: Area): Area => ({
    ...area,
    top: area.left,
    left: area.top,
    bottom: area.right,
    right: area.bottom,
  });
  return asPointedColumns(turned, areas.map(turn), vocabulary);
}

/** Lays out what the user pointed at as a plain table, which the usual rules then read and check. */
export function asPointed(sheets: Sheet[], vocabulary: Vocabulary, reading: Reading): Sheet[] {
  const areas = areasOn(sheets, vocabulary, reading);
  if (reading.hasProblems) throw reading.refusal();
  return sheets.flatMap((sheet, at) => pointedSheets(sheet, areas[at] ?? [], vocabulary, reading));
}
