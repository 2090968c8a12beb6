import { z } from "zod";
import { listVocabulary, type ListLayout } from "../layouts";
import { openSheets } from "../open-file";
import { quote } from "../parse/text";
import { IGNORE_COLUMN, type ReadOptions, type ReadResult } from "../read-options";
import { Reading } from "../reading";
import { findLists } from "../rows/list";
import type { List, ListRow } from "../rows/list-row";
import { filledColumns, textAt } from "../sheet";
import { hasList } from "../tables/find-lists";
import { headingAt, isIgnorable } from "../tables/headings";
import { isNote, isTotalLabel } from "../tables/lines";
import { sheetsToRead } from "../tables/sheets";

const DETAILS = [
  "code",
  "address",
  "telephone",
  "facsimile",
  "email",
  "authorisedRepresentative",
  "attention",
] as const;
type Detail = (typeof DETAILS)[number];

export interface Person {
  name: string;
  email: string;
  role?: "trader" | "viewer";
}

/** It has only the details that the file gives. */
export interface SupplierRow extends Partial<Record<Detail, string>> {
  name: string;
  people: Person[];
}

type Key =
  Detail | "supplier" | "person" | "first" | "last" | "personEmail" | "role" | "anyName" | "anyEmail";

const LAYOUT: ListLayout<Key> = {
  fields: {
    supplier: {
      label: "Supplier",
      aliases: [
        ...[
          "Supplier name",
          "Participant entity name",
          "Company",
          "Company name",
          "Participant",
          "Participant name",
        ],
        ...[
          "Organisation",
          "Organization",
          "Organisation name",
          "Organization name",
          "Organization 1 - Name",
        ],
        ...["Counterparty", "Account name", "Employer", "Firm"],
      ],
    },
    person: {
      label: "Person",
      aliases: ["Trader", "Trader name", "Authorised trader", "Contact name", "Full name"],
    },
    first: { label: "First name", aliases: ["Given name", "Forename"] },
    last: { label: "Last name", aliases: ["Surname", "Family name"] },
    // Whose these two are depends on the other headings.
    anyName: { label: "Name", aliases: ["Contact", "Contact person"], internal: true },
    anyEmail: {
      label: "Email",
      aliases: ["Email address", "E-mail 1 - Value", "Primary email", "Contact email"],
    },
    personEmail: { label: "Person email", aliases: ["Trader email"], internal: true },
    role: { label: "Role" },
    code: { label: "Code", aliases: ["Supplier code"] },
    address: { label: "Address" },
    telephone: { label: "Telephone", aliases: ["Phone"] },
    facsimile: { label: "Fax", aliases: ["Facsimile"] },
    email: { label: "Supplier email" },
    authorisedRepresentative: { label: "Authorised representative" },
    attention: { label: "Attention", aliases: ["For the attention of"] },
  },
  accepts: (has) => has("supplier") || has("anyName"),
  expected: "a column headed Supplier",
  // A supplier's name may stand alone on its row.
  isData: (texts) =>
    texts.some((text) => /[\p{L}\p{N}]/u.test(text)) &&
    !texts.some((text) => isNote(text) || isTotalLabel(text)),
};
const OF_ONE_COLUMN = { ...LAYOUT, mayHaveOneColumn: true };
const ROLES: Record<string, Person["role"]> = {
  trader: "trader",
  "authorised trader": "trader",
  viewer: "viewer",
};

/** A bare Name is the supplier's unless a column gives that, and a bare Email is the person's if there is one. */
function settleColumns({ columns }: List<Key>): void {
  const { anyName, anyEmail } = columns;
  const hasPerson = (): boolean => (columns.person ?? columns.first ?? columns.last) !== undefined;
  if (columns.supplier === undefined) columns.supplier = anyName;
  else if (!hasPerson()) columns.person = anyName;
  columns[hasPerson() && columns.personEmail === undefined ? "personEmail" : "email"] ??= anyEmail;
}

const COMPANY_WORD = /\b(ltd|limited|plc|teo|dac|gas)\b|energ|power|suppl|electric|utilit|retail|trading/i;

/** Two names that are not plainly companies', with email addresses at one domain. */
function hasColleagues({ rows, columns }: List<Key>): boolean {
  const domains = new Map(
    rows
      .filter((row) => !COMPANY_WORD.test(row.written("supplier")) && row.written("email").includes("@"))
      .map((row) => [
        row.written("supplier").toLowerCase(),
        row.written("email").toLowerCase().split("@")[1],
      ]),
  );
  return columns.code === undefined && new Set(domains.values()).size < domains.size;
}

/**
 * Remarks on the columns that are not read. One of them may be the supplier, if people's names were
 * taken for it.
 */
function checkColumns(list: List<Key>): void {
  const { cells, columns, headingRow, rows } = list;
  const { anyName, anyEmail, ...read } = columns;
  const filled = new Set(rows.flatMap(({ index }) => filledColumns(cells.sheet, index)));
  const unread = [...filled].filter((column) => !Object.values(read).includes(column));
  for (const column of unread) {
    const heading = textAt(cells.sheet, headingRow, column);
    if (heading) cells.reading.notice(`The column ${quote(heading)} is not read.`);
    else if (headingAt(cells, headingRow, column) !== IGNORE_COLUMN)
      cells.problem(
        rows.find(({ index }) => textAt(cells.sheet, index, column))?.index,
        column,
        "has no heading",
      );
  }
  const unknown = unread
    .map((column) => headingAt(cells, headingRow, column))
    .find((heading) => !isIgnorable(heading));
  const mayBePeople =
    read.supplier === anyName &&
    anyEmail !== undefined &&
    read.email === anyEmail &&
    read.personEmail === undefined;
  const isMapped = list.headings().includes(IGNORE_COLUMN);
  if (!mayBePeople || !((unknown ?? read.role) || (!isMapped && hasColleagues(list)))) return;
  list.offerMapping();
  const doubt = unknown ? `, since ${quote(unknown)} may be the supplier` : "";
  cells.problem(
    headingRow,
    anyName,
    `${quote(list.headingOf(anyName ?? -1))} could name suppliers or people${doubt}: say which`,
  );
}

function emailIn(row: ListRow<Key>, key: Key): string | null {
  const text = row.name(key);
  const isValid = text === null || z.regexes.html5Email.test(text);
  return isValid ? text : row.problem(key, "email must be an email address, such as name@example.com");
}

function personIn(row: ListRow<Key>): Person | null {
  const name = row.name("person") ?? [row.name("first"), row.name("last")].filter(Boolean).join(" ");
  if (!name && !row.has("personEmail")) return null;
  if (!name) row.problem("person", "the person's name is required");
  if (!row.has("personEmail")) row.problem("personEmail", "email is required");
  const [email, written] = [emailIn(row, "personEmail"), row.text("role")?.toLowerCase()];
  const role =
    written &&
    (Object.hasOwn(ROLES, written) ? ROLES[written] : row.problem("role", "role must be Trader or Viewer"));
  return name && email ? { name, email: email.toLowerCase(), ...(role && { role }) } : null;
}

function addRow(row: ListRow<Key>, suppliers: SupplierRow[]): void {
  // A blank name never stands for the row above: a slip would show one supplier another's figures.
  const name = row.has("supplier") ? row.name("supplier") : row.problem("supplier", "name is required");
  if (name === null) return;
  const earlier = suppliers.find((other) => other.name.toLowerCase() === name.toLowerCase());
  const supplier = earlier ?? { name, people: [] };
  if (!earlier) suppliers.push(supplier);
  for (const key of DETAILS) {
    // An address keeps its line breaks.
    const text =
      key === "email"
        ? emailIn(row, key)
        : key === "address"
          ? row.text(key) && row.written(key)
          : row.name(key);
    const value = key === "code" ? text?.toUpperCase() : text;
    if (value && (supplier[key] ??= value) !== value)
      row.problem(key, `differs from the first row for ${name}`);
  }
  const person = personIn(row);
  const twin = suppliers.flatMap(({ people }) => people).find(({ email }) => email === person?.email);
  if (person && !twin) supplier.people.push(person);
  else if (twin && !(supplier.people.includes(twin) && JSON.stringify(twin) === JSON.stringify(person)))
    row.problem("personEmail", `${twin.email} is listed twice`);
}

/** A row for each person, or for a supplier alone. A supplier's details need only be on one of its rows. */
export function readSuppliers(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<SupplierRow> {
  const reading = new Reading(options);
  const sheets = sheetsToRead(openSheets(bytes, options), listVocabulary(LAYOUT), reading);
  const layout = sheets.some((sheet) => hasList(sheet, LAYOUT, options)) ? LAYOUT : OF_ONE_COLUMN;
  const first = sheets.find((sheet) => hasList(sheet, layout, options));
  for (const { name } of first ? sheets.filter((other) => other !== first) : [])
    reading.notice(`The sheet ${quote(name ?? "")} is not read.`);

  const suppliers: SupplierRow[] = [];
  for (const list of findLists(first ? [first] : sheets, layout, reading)) {
    settleColumns(list);
    checkColumns(list);
    for (const row of list.rows) addRow(row, suppliers);
    if (reading.hasProblems) list.offerMapping();
  }
  return reading.finish(suppliers, "supplier");
}
