import type { Problem } from "@/lib/exact/input-error";
import { ROLES, type Drawing, type DrawnSheet, type Figure, type Role } from "./drawing";
import { quote } from "./parse/text";
import {
  cellText,
  parsePlace,
  placeName,
  seenAt,
  widthOf,
  type Place,
  type RawCell,
  type Sheet,
} from "./sheet";

/** A drawing is stored with its upload and sent to a browser. */
const MAX = { sheets: 12, cells: 6000, rows: 300, columns: 60, figures: 2000, hiddenRemarks: 10 };

function shown(cell: RawCell | undefined): string {
  if (typeof cell !== "object") return cell ? quote(cell).slice(1, -1) : "";
  if (cell.type === "error") return cell.isMerged ? "" : (/#\S+/.exec(cell.text)?.[0] ?? "#?");
  if (cell.type === "month") return cell.text.slice(0, 7);
  return shown([cell.type === "percent" ? `${cell.text}%` : cell.text, cell.time].join(" "));
}

/** The wanted ones, then the first, in order. */
function firstOf(count: number, most: number, wanted: number[]): number[] {
  const chosen = new Set([...new Set(wanted.filter((at) => at >= 0 && at < count))].slice(0, most * 0.8));
  for (let at = 0; at < count && chosen.size < most; at += 1) chosen.add(at);
  return [...chosen].sort((a, b) => a - b);
}

/** By column and then by row, which takes far less room for a long list. */
type Roles = Role[][];

function markedIn(marks: unknown[]): number[] {
  return marks.flatMap((_, at) => at);
}

function drawSheet(sheet: Sheet, roles: Roles, faults: Place[], mostCells: number): DrawnSheet {
  const height = sheet.rows.findLastIndex((row) => row.some((cell) => cellText(cell).trim())) + 1;
  // A fault may be a cell that is missing from the end of its row.
  const width = Math.max(widthOf(sheet), ...faults.map(({ column = -1 }) => column + 1));
  const columns = firstOf(width, MAX.columns, [
    ...faults.flatMap(({ column }) => column ?? []),
    ...markedIn(roles),
  ]);
  const rows = firstOf(height, Math.min(MAX.rows, Math.floor(mostCells / columns.length)), [
    ...faults.flatMap(({ row }) => (row === undefined ? [] : [row, row - 1, row + 1])),
    ...(sheet.text?.hasDroppedLines ? markedIn(roles.find(Boolean) ?? []) : []),
  ]);
  return {
    name: sheet.name,
    height,
    width,
    columns: columns.map((index) => ({ index, isHidden: sheet.hidden?.columns.has(index) || undefined })),
    rows: rows.map((index) => {
      const own = faults.filter(({ row = index }) => row === index);
      const cells = columns.map((at): [string, Role] | null => {
        const text = shown(sheet.rows[index]?.[at]);
        if (own.some(({ column }) => column === at || (column === undefined && text))) return [text, "fault"];
        return text ? [text, roles[at]?.[index] ?? "left-out"] : null;
      });
      return { index, isHidden: sheet.hidden?.rows.has(index) || undefined, cells };
    }),
  };
}

/** Records what each cell of a file is taken for, on the sheets as the user sees them. */
export class Marks {
  private readonly roles = new Map<Sheet, Roles>();
  private readonly figures: [Sheet, Figure][] = [];
  private meanings: string[] = [];

  constructor(private readonly keepsAllFigures = false) {}

  get isShowing(): boolean {
    return this.roles.size > 0;
  }

  /** Takes the sheets to draw, as they were opened. */
  show(sheets: Sheet[], meanings: string[] = []): void {
    for (const sheet of sheets) this.roles.set(sheet, []);
    this.meanings = meanings;
  }

  mark(on: Sheet, atRow: number, atColumn: number, role: Role): void {
    const [sheet, row, column] = seenAt(on, atRow, atColumn);
    const roles = this.roles.get(sheet);
    if (!roles || row === undefined || column === undefined || column < 0) return;
    const own = (roles[column] ??= []);
    if (ROLES.indexOf(role) > ROLES.indexOf(own[row] ?? "left-out")) own[row] = role;
  }

  figure(on: Sheet, atRow: number, atColumn: number, value: string, names: Partial<Figure>): void {
    this.mark(on, atRow, atColumn, "figure");
    if (this.figures.length >= MAX.figures && !this.keepsAllFigures) return;
    const [sheet, row, column] = seenAt(on, atRow, atColumn);
    if (row === undefined || column === undefined) return;
    const { name = "", part } = names;
    this.figures.push([sheet, { sheet: sheet.name, row, column, value, name, part }]);
  }

  /** What its author cannot see must not be read in silence. */
  hiddenRemarks(): string[] {
    const places = [...this.roles].flatMap(([sheet, roles]) => {
      const { hidden } = sheet;
      if (!hidden) return [];
      const columns = markedIn(roles).filter((column) => hidden.columns.has(column));
      return [
        ...columns.map((column) => placeName(sheet, undefined, column)),
        ...[...hidden.rows]
          .filter((row) => roles.some((own) => own[row]))
          .map((row) => placeName(sheet, row)),
      ];
    });
    const more = places.length - MAX.hiddenRemarks;
    return [
      ...places.slice(0, MAX.hiddenRemarks).map((place) => `${place} is hidden, and was read all the same.`),
      ...(more > 0 ? [`So were ${more} more hidden rows or columns.`] : []),
    ];
  }

  draw(problems: Problem[]): Drawing | undefined {
    const faults = problems.flatMap(({ field }) => parsePlace(field) ?? []);
    const sheets = [...this.roles]
      .filter(([sheet]) => sheet.rows.length > 0)
      .map(([sheet, roles]) => ({ sheet, roles, own: faults.filter((fault) => fault.sheet === sheet.name) }))
      .sort((a, b) => b.own.length - a.own.length || Math.sign(b.roles.length) - Math.sign(a.roles.length))
      .slice(0, MAX.sheets);
    if (sheets.length === 0) return undefined;
    return {
      sheets: sheets.map(({ sheet, roles, own }) => drawSheet(sheet, roles, own, MAX.cells / sheets.length)),
      figures: this.namedFigures(),
      meanings: this.meanings,
    };
  }

  /** One to a cell. A figure without a name takes the labels of its row. */
  private namedFigures(): Figure[] {
    const named = this.figures.map(([sheet, figure]): [string, Figure] => {
      const { row, column } = figure;
      const labelsOf = (roles: Roles = []): string[] =>
        roles.flatMap((own, at) => (own[row] === "label" ? shown(sheet.rows[row]?.[at]) : [])).slice(0, 5);
      const name = figure.name || labelsOf(this.roles.get(sheet)).join(", ");
      return [`${row} ${column} ${sheet.name}`, { ...figure, name }];
    });
    return [...new Map(named).values()];
  }
}
