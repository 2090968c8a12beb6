import { isBlank, isDitto, quote } from "../parse/text";
import type { Question } from "../read-options";
import { placeName, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { Grid, ValueColumn } from "../tables/grid-headings";
import { noteUsed, refuseTitle, titlesBetween, titlesIn } from "../tables/titles";
import { supplierAfter, supplierOfTitles, type TitledSupplier } from "./supplier-titles";

const QUESTION: Question = { id: "supplier", text: "Whose eligibility is this?" };
const ADVICE = 'add a Supplier column, or a line "Supplier: name" above it';

/** Says whose each figure of a grid is. It must be shown the rows in order. */
export class GridSuppliers {
  private titled: TitledSupplier | null = null;

  constructor(
    private readonly cells: SheetReader,
    private readonly grid: Grid,
  ) {
    const across = grid.values[0]?.supplierAt;
    if (across) titlesIn(cells, [across[0]]).forEach(noteUsed);
    else if (grid.labels.supplier === undefined)
      this.titled = supplierOfTitles(cells, titlesBetween(cells, grid.titleFrom, grid.row));
  }

  /** Takes in a line of text that has figures below it. */
  passLine(row: number): void {
    const { labels, values } = this.grid;
    const [title] = labels.supplier === undefined ? titlesIn(this.cells, [row]) : [];
    const next = title && supplierAfter(title, this.titled);
    if (!title || !next) return;
    if (new Set(values.map(({ supplierAt }) => supplierAt?.join())).size === 1) {
      this.titled = next;
      if (next.name) noteUsed(title);
    } else if (next.name) refuseTitle(title, "names a supplier in a table whose columns have their own");
  }

  /** `row` has the name, if a column does. Null if there is none, which is reported unless the cell is blank too. */
  of(row: number, { supplierAt }: ValueColumn, hasFigure: boolean): string | null {
    if (this.titled) return this.titled.name ?? (hasFigure ? this.ask(this.titled) : null);
    const [{ cells }, at] = [this, supplierAt ?? ([row, this.grid.labels.supplier ?? 0] as const)];
    const text = textAt(cells.sheet, at[0], at[1]);
    if (isBlank(text)) return cells.problem(at[0], at[1], "the supplier is missing: name it, or write Total");
    const isName = !isDitto(text) && /[\p{L}\p{N}]/u.test(text);
    return isName
      ? cells.name(at[0], at[1])
      : cells.problem(at[0], at[1], `${quote(text)} is not a supplier's name`);
  }

  private ask({ doubt }: TitledSupplier): string | null {
    const { sheet, reading } = this.cells;
    const answer = reading.options.supplier?.trim();
    if (answer) return answer;
    const cause = `whose matrix it is: ${ADVICE}`;
    if (doubt) return refuseTitle(doubt, `may name another supplier, so it is unclear ${cause}`, QUESTION);
    return reading.problem(placeName(sheet) || "The file", `does not say ${cause}`, QUESTION);
  }
}
