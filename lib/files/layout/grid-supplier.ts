import { foldText, isBlank, isDitto, quote, tidyText } from "../parse/text";
import type { Question } from "../read-options";
import { filledColumns, placeName, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { statedFact } from "./context";
import type { GridBlock } from "./grid-blocks";
import { isPlainTitle, noteUsed, refuseTitle, sheetTitle, titlesBetween, type Title } from "./titles";

const SUPPLIER_LABEL = /^(supplier|company)( name)?$/;
/** The title of the matrix in section 4 of the Subscription Rules. */
const MATRIX_TITLE = /^(.+?)(?:['’]s)?[ :–-]+eligibility for directed contracts/i;
const COMPANY_NAME = /^[^:]{1,80} (ltd|limited|teo|teoranta|plc|dac|llp|gmbh)\.?$/i;
const NOT_A_NAME = /eligib|matri|contract|supplier name|issued|prepared/i;
const MATRIX_WORDS =
  /^(eligib\w*|matri(x|ces)|quantit(y|ies)|volumes?|suppliers?|products?|mw|base(load)?|mid|merit|peak)$/;
const NOTE_LABEL =
  /^((trading |issue )?date|notes?|source|from|ref(erence)?|round|version|tel|phone|fax|e-?mail|(issued|prepared|printed|signed)( by| on)?)$/;
const QUESTION: Question = { id: "supplier", text: "Whose eligibility is this?" };

function isCompany(text: string): boolean {
  return COMPANY_NAME.test(text) && !NOT_A_NAME.test(text);
}

/** The supplier that a line of a title names, as "Supplier: X", in the rulebook's words, or by a company's name alone. */
export function supplierStatedIn(cells: SheetReader, row: number): string | null {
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
  return !isPlainTitle(text, (word) => MATRIX_WORDS.test(word));
}

/**
 * Whose grid this is, if its title or its sheet says so and nothing else in the title disagrees. A
 * company's name on its own may be a letterhead, so any line that could name another leaves it in `doubt`.
 */
export function supplierOfBlock(
  cells: SheetReader,
  block: GridBlock,
): { name: string | null; doubt?: Title } {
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
  const doubt = rivals[0]?.title ?? unexplained.find(mayNameSupplier);
  if (doubt) return { name: null, doubt };
  noteUsed(first.title);
  if (isBare && first.title.row !== undefined)
    cells.reading.notice(
      `${placeName(cells.sheet, first.title.row)} was taken as the supplier: ${quote(first.name)}`,
    );
  return { name: first.name };
}

/** For a grid that names no supplier: the answer given. */
export function askSupplier({ sheet, reading }: SheetReader, doubt?: Title): string | null {
  const cause = 'whose matrix it is: add a Supplier column, or a line "Supplier: name" above it';
  const answer = reading.options.supplier?.trim();
  if (answer) return answer;
  if (doubt) return refuseTitle(doubt, `may name another supplier, so it is unclear ${cause}`, QUESTION);
  return reading.problem(placeName(sheet) || "The file", `does not say ${cause}`, QUESTION);
}

/** The name in a cell that must hold a supplier. */
export function supplierAt(cells: SheetReader, row: number, column: number): string | null {
  const text = textAt(cells.sheet, row, column);
  if (isBlank(text)) return cells.problem(row, column, "the supplier is missing: name it, or write Total");
  if (isDitto(text) || !/[\p{L}\p{N}]/u.test(text))
    return cells.problem(row, column, `${quote(text)} is not a supplier's name`);
  return cells.name(row, column);
}
