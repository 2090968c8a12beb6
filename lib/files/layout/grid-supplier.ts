import { isBlank, isDitto, quote, tidyText } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { statedFact } from "./context";
import type { GridBlock } from "./grid-blocks";

const SUPPLIER_LABEL = /^(supplier|company)( name)?$/;
/** The title of the matrix in section 4 of the Subscription Rules. */
const MATRIX_TITLE = /^(.+?)(?:['’]s)?[ :–-]+eligibility for directed contracts/i;
const COMPANY_NAME = /^[^:]{1,80} (ltd|limited|teo|teoranta|plc|dac|llp|gmbh)\.?$/i;
const NOT_A_NAME = /eligib|matri|contract|supplier name|issued|prepared/i;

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

function supplierOfSheet({ name }: Sheet): string | null {
  return name !== null && isCompany(name) ? tidyText(name) : null;
}

/** Whose grid this is, if its title or its sheet says so and nothing else in the title disagrees. */
export function supplierOfBlock(cells: SheetReader, block: GridBlock): string | null {
  const rows = Array.from({ length: block.row - block.titleFrom }, (_, i) => block.titleFrom + i);
  const stated = rows.filter((row) => statedFact(cells.sheet, row, SUPPLIER_LABEL));
  const names = new Set(
    (stated.length > 0 ? stated : rows).flatMap((row) => supplierStatedIn(cells, row) ?? []),
  );
  return names.size > 1 ? null : ([...names][0] ?? supplierOfSheet(cells.sheet));
}

/** The name in a cell that must hold a supplier. */
export function supplierAt(cells: SheetReader, row: number, column: number): string | null {
  const text = textAt(cells.sheet, row, column);
  if (isBlank(text)) return cells.problem(row, column, "the supplier is missing: name it, or write Total");
  if (isDitto(text) || !/[\p{L}\p{N}]/u.test(text))
    return cells.problem(row, column, `${quote(text)} is not a supplier's name`);
  return cells.name(row, column);
}
