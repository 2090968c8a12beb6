import { isBlank, isDitto, quote } from "../parse/text";
import type { Question } from "../read-options";
import { placeName, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { GridBlock } from "./grid-blocks";
import type { GridGroups } from "./grid-groups";
import type { ValueColumn } from "./grid-headings";
import { supplierAfter, supplierOfBlock, type TitledSupplier } from "./supplier-title";
import { noteUsed, refuseTitle, titlesIn } from "./titles";

const QUESTION: Question = { id: "supplier", text: "Whose eligibility is this?" };
const ADVICE = 'add a Supplier column, or a line "Supplier: name" above it';

/** Says whose each figure of a grid is. It must be shown the rows in order. */
export class GridSuppliers {
  private titled: TitledSupplier | null;

  constructor(
    private readonly cells: SheetReader,
    private readonly block: GridBlock,
    private readonly rowOf: GridGroups["rowOf"],
  ) {
    const isNamed = block.labels.supplier !== undefined || block.values[0]?.supplierAt;
    this.titled = isNamed ? null : supplierOfBlock(cells, block);
    for (const title of titlesIn(cells, block.values[0]?.supplierAt?.slice(0, 1) ?? [])) noteUsed(title);
  }

  /** Takes in a line of text that has figures below it. */
  passLine(row: number): void {
    const { labels, values } = this.block;
    const [title] = labels.supplier === undefined ? titlesIn(this.cells, [row]) : [];
    const next = title && supplierAfter(title, this.titled ?? { name: null });
    if (!title || !next) return;
    if (new Set(values.map(({ supplierAt }) => supplierAt?.join())).size === 1) {
      this.titled = next;
      if (next.name) noteUsed(title);
    } else if (next.name) refuseTitle(title, "names a supplier in a table whose columns have their own");
  }

  /** Null if there is none, which is reported unless the cell is blank too. */
  of(row: number, { supplierAt }: ValueColumn, hasFigure: boolean): string | null {
    const column = this.block.labels.supplier;
    if (this.titled) return this.titled.name ?? (hasFigure ? this.ask() : null);
    if (supplierAt) return this.nameAt(...supplierAt);
    return column === undefined ? this.ask() : this.nameAt(this.rowOf(row, column), column);
  }

  private ask(): string | null {
    const { sheet, reading } = this.cells;
    const answer = reading.options.supplier?.trim();
    if (answer) return answer;
    const doubt = this.titled?.doubt;
    return doubt
      ? refuseTitle(
          doubt,
          `may name another supplier, so it is unclear whose matrix it is: ${ADVICE}`,
          QUESTION,
        )
      : reading.problem(
          placeName(sheet) || "The file",
          `does not say whose matrix it is: ${ADVICE}`,
          QUESTION,
        );
  }

  private nameAt(row: number, column: number): string | null {
    const { cells } = this;
    const text = textAt(cells.sheet, row, column);
    if (isBlank(text)) return cells.problem(row, column, "the supplier is missing: name it, or write Total");
    if (isDitto(text) || !/[\p{L}\p{N}]/u.test(text))
      return cells.problem(row, column, `${quote(text)} is not a supplier's name`);
    return cells.name(row, column);
  }
}
