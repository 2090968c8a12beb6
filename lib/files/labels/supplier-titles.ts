import { isCellLabel, isCompany } from "../parse/labels";
import { foldText, quote, tidyText } from "../parse/text";
import { filledColumns, placeName } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { isSumLabel, isUnitOrBlank } from "../tables/lines";
import { isPlainTitle, noteUsed, sheetTitle, statedFact, type Title } from "../tables/titles";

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

/** The supplier that a line names, as "Supplier: X", in the rulebook's words, or by a company's name alone. */
export function supplierStatedIn(title: Title): string | null {
  const { cells, row = 0, text } = title;
  const [first = 0, ...others] = filledColumns(cells.sheet, row);
  const fact = statedFact(title, SUPPLIER_LABEL);
  const line = others.length === 0 ? tidyText(text).slice(0, 300) : "";
  const titled = MATRIX_TITLE.exec(line)?.[1];
  const name =
    fact?.text ?? (titled && !/^[\d/]|supplier/i.test(titled) ? titled : isCompany(line) ? line : null);
  // Reading the cell as a name checks its characters.
  return name !== null && cells.name(row, fact?.column ?? first) !== null ? name : null;
}

/** Whether a line could name a supplier, as "Eligibility matrix for Nore" or "To: Nore" does. */
export function mayNameSupplier({ text }: Pick<Title, "text">): boolean {
  if (NOTE_LABEL.test(/^([^:]+):/.exec(foldText(text))?.[1] ?? "") || isCellLabel(text)) return false;
  return !isPlainTitle(text, (word) => MATRIX_WORDS.test(word));
}

/**
 * Whose grid this is, if its title or its sheet says so and nothing else in the title disagrees. A
 * company's name on its own may be a letterhead, so any line that could name another leaves it in `doubt`.
 */
export function supplierOfTitles(cells: SheetReader, titles: Title[]): TitledSupplier {
  const stated = titles.filter((title) => statedFact(title, SUPPLIER_LABEL));
  const naming = (stated.length > 0 ? stated : titles).flatMap((title) => {
    const name = supplierStatedIn(title);
    return name === null ? [] : { title, name };
  });
  const tabs = sheetTitle(cells);
  const ofSheet = tabs
    .filter(({ text }) => isCompany(text))
    .map((title) => ({ title, name: tidyText(title.text) }));
  const [first] = [...naming, ...ofSheet];
  if (!first) return { name: null };

  const { title, name } = first;
  const isBare = stated.length === 0 && tidyText(title.text) === name;
  const rival = [...naming, ...(isBare ? ofSheet : [])].find(
    (other) => foldText(other.name) !== foldText(name),
  );
  const unexplained = titles.filter((line) => !naming.some((other) => other.title === line));
  // A tab is often a short form of the name. A text file's name says nothing.
  if (!cells.sheet.text)
    unexplained.push(...tabs.filter(({ text }) => !foldText(name).includes(foldText(text))));
  const doubt = rival?.title ?? (isBare ? unexplained.find(mayNameSupplier) : undefined);
  if (doubt) return { name: null, doubt };
  noteUsed(title);
  if (isBare && title.row !== undefined)
    cells.reading.notice(`${placeName(cells.sheet, title.row)} was taken as the supplier: ${quote(name)}`);
  return { name, isBare };
}

/** Whose the rows are after a line of text inside a grid, or null if it changes nothing. */
export function supplierAfter(title: Title, before: TitledSupplier | null): TitledSupplier | null {
  const name = supplierStatedIn(title);
  const isBare = name === tidyText(title.text);
  // A letterhead may be repeated on each page of a matrix that stated its supplier.
  if (name !== null) return isBare && !before?.isBare ? { name: null, doubt: title } : { name, isBare };
  const isShort = /^[^\s\d]+( [^\s\d]+){0,3}$/.test(title.text) && !isUnitOrBlank(title.text);
  return isShort && !isSumLabel(title.text) && mayNameSupplier(title) ? { name: null, doubt: title } : null;
}
