import { isCellLabel, isCompany } from "../parse/labels";
import { foldText, quote, tidyText } from "../parse/text";
import { filledColumns, placeName, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { statedFact } from "./context";
import type { GridBlock } from "./grid-blocks";
import { isSumLabel, isUnitOrBlank } from "./rows";
import { isPlainTitle, noteUsed, sheetTitle, titlesBetween, type Title } from "./titles";

const SUPPLIER_LABEL = /^(supplier|company)( name)?$/;
/** The title of the matrix in section 4 of the Subscription Rules. */
const MATRIX_TITLE = /^(.+?)(?:['’]s)?[ :–-]+eligibility for directed contracts/i;
const MATRIX_WORDS =
  /^(eligib\w*|matri(x|ces)|quantit(y|ies)|volumes?|suppliers?|products?|mw|base(load)?|mid|merit|peak)$/;
const NOTE_LABEL =
  /^((trading |issue )?date|notes?|source|from|ref(erence)?|round|version|tel|phone|fax|e-?mail|(issued|prepared|printed|signed)( by| on)?)$/;

export interface TitledSupplier {
  name: string | null;
  /** The name is a company's on its own, with nothing to say that it is a supplier's. */
  isBare?: boolean;
  /** The line that leaves the name open. */
  doubt?: Title;
}

/** The supplier that a line of a title names, as "Supplier: X", in the rulebook's words, or by a company's name alone. */
function supplierStatedIn(cells: SheetReader, row: number): string | null {
  const { sheet } = cells;
  const filled = filledColumns(sheet, row);
  const [first = 0] = filled;
  const fact = statedFact(sheet, row, SUPPLIER_LABEL);
  const line = filled.length === 1 ? tidyText(textAt(sheet, row, first)).slice(0, 300) : "";
  const titled = MATRIX_TITLE.exec(line)?.[1];
  const name =
    fact?.text ?? (titled && !/^[\d/]|supplier/i.test(titled) ? titled : isCompany(line) ? line : null);
  // Reading the cell as a name checks its characters.
  return name !== null && cells.name(row, fact?.column ?? first) !== null ? name : null;
}

/** Whether a line of a title could name a supplier, as "Eligibility matrix for Nore" or "To: Nore" does. */
function mayNameSupplier({ text }: Title): boolean {
  const label = /^([^:]+):/.exec(foldText(text))?.[1];
  if (label !== undefined && NOTE_LABEL.test(label)) return false;
  if (isCellLabel(text)) return false;
  return !isPlainTitle(text, (word) => MATRIX_WORDS.test(word));
}

/**
 * Whose grid this is, if its title or its sheet says so and nothing else in the title disagrees. A
 * company's name on its own may be a letterhead, so any line that could name another leaves it in `doubt`.
 */
export function supplierOfBlock(cells: SheetReader, block: GridBlock): TitledSupplier {
  const titles = titlesBetween(cells, block.titleFrom, block.row);
  const stated = titles.filter(({ row = 0 }) => statedFact(cells.sheet, row, SUPPLIER_LABEL));
  const naming = (stated.length > 0 ? stated : titles).flatMap((title) => {
    const name = supplierStatedIn(cells, title.row ?? 0);
    return name === null ? [] : [{ title, name }];
  });
  const ofSheet = sheetTitle(cells)
    .filter(({ text }) => isCompany(text))
    .map((title) => ({ title, name: tidyText(title.text) }));
  const [first] = [...naming, ...ofSheet];
  if (!first) return { name: null };

  const isBare = stated.length === 0 && tidyText(first.title.text) === first.name;
  const rivals = [...naming, ...(isBare ? ofSheet : [])].filter(
    ({ name }) => foldText(name) !== foldText(first.name),
  );
  const unexplained = titles.filter((title) => isBare && !naming.some((line) => line.title === title));
  // A tab is often a short form of the name. A text file's name says nothing.
  const tabs = sheetTitle(cells).filter(({ text }) => !foldText(first.name).includes(foldText(text)));
  if (isBare && !cells.sheet.text) unexplained.push(...tabs);
  const doubt = rivals[0]?.title ?? unexplained.find(mayNameSupplier);
  if (doubt) return { name: null, doubt };
  noteUsed(first.title);
  if (isBare && first.title.row !== undefined)
    cells.reading.notice(
      `${placeName(cells.sheet, first.title.row)} was taken as the supplier: ${quote(first.name)}`,
    );
  return { name: first.name, isBare };
}

/** Whose the rows are after a line of text inside a grid, or null if it changes nothing. */
export function supplierAfter(title: Title, before: TitledSupplier): TitledSupplier | null {
  const name = supplierStatedIn(title.cells, title.row ?? 0);
  const isBare = name === tidyText(title.text);
  // A letterhead may be repeated on each page of a matrix that stated its supplier.
  if (name !== null) return isBare && !before.isBare ? { name: null, doubt: title } : { name, isBare };
  const isShort = /^[^\s\d]+( [^\s\d]+){0,3}$/.test(title.text) && !isUnitOrBlank(title.text);
  return isShort && !isSumLabel(title.text) && mayNameSupplier(title) ? { name: null, doubt: title } : null;
}
