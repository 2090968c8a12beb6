import type { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { UPLOAD_LIMITS } from "@/lib/files/limits";
import { openSheets } from "@/lib/files/open-file";
import { headingKey, quote } from "@/lib/files/parse/text";
import type { ReadResult } from "@/lib/files/read-options";
import { Reading } from "@/lib/files/reading";
import { filledColumns, placeName, textAt, type Sheet } from "@/lib/files/sheet";
import { isSameName, MAX_ROSTER_ROWS, rosterPerson, rosterSupplier, type RosterSupplier } from "./roster";

const SUPPLIER_HEADINGS = {
  name: ["Supplier", "Supplier name", "Participant entity name", "Company"],
  id: ["Code", "Supplier code"],
  address: ["Address"],
  telephone: ["Telephone", "Phone"],
  facsimile: ["Facsimile", "Fax"],
  email: ["Supplier email"],
  authorisedRepresentative: ["Authorised representative"],
  attention: ["For the attention of", "Attention"],
};
const PERSON_HEADINGS = {
  name: ["Person", "Trader", "Trader name", "Authorised trader"],
  email: ["Person email", "Trader email"],
  role: ["Role"],
};
/** Whose these are depends on the other headings. */
const BARE_HEADINGS = { name: ["Name"], email: ["Email", "Email address"] };
const ROLES: Record<string, string> = { "": "trader", "authorised trader": "trader" };

type Columns = Record<string, number>;
type Named = Pick<RosterSupplier, "id" | "name">;

function columnsOf(sheet: Sheet, row: number, headings: Record<string, string[]>): Columns {
  const isHeaded = (column: number, names: string[]): boolean =>
    names.some((name) => headingKey(name) === headingKey(textAt(sheet, row, column)));
  return Object.fromEntries(
    Object.entries(headings).flatMap(([field, names]) => {
      const [column, again] = filledColumns(sheet, row).filter((each) => isHeaded(each, names));
      if (again !== undefined)
        throw InputError.at(
          placeName(sheet, row, again),
          `is a second column for ${names[0]}: give each person a row`,
        );
      return column === undefined ? [] : [[field, column]];
    }),
  );
}

function findHeadings(sheet: Sheet): { row: number; supplier: Columns; person: Columns } | undefined {
  for (const row of sheet.rows.slice(0, 10).keys()) {
    const supplier = columnsOf(sheet, row, SUPPLIER_HEADINGS);
    const person = columnsOf(sheet, row, PERSON_HEADINGS);
    const { name, email } = columnsOf(sheet, row, BARE_HEADINGS);
    if (name !== undefined) ("name" in supplier ? person : supplier).name ??= name;
    if (email !== undefined) ("name" in person && !("email" in person) ? person : supplier).email ??= email;
    if ("name" in supplier) return { row, supplier, person };
  }
  return undefined;
}

/** The name's first word, numbered if that is taken. */
function proposeCode(name: string, taken: Named[]): string {
  const unaccented = name.normalize("NFD").replace(/\p{M}/gu, "");
  const word = /[A-Z0-9]{2,10}/.exec(unaccented.toUpperCase())?.[0] ?? "SUPPLIER";
  let code = word;
  for (let number = 2; taken.some(({ id }) => id === code); number++) code = `${word}${number}`;
  return code;
}

/** A row for each person, or for a supplier alone. A supplier's details need only be on its first row. */
export function readRoster(bytes: Uint8Array, stored: Named[]): ReadResult<RosterSupplier> {
  const sheets = openSheets(bytes, { limits: { ...UPLOAD_LIMITS.election, rows: MAX_ROSTER_ROWS } });
  const reading = new Reading();
  reading.marks.show(sheets);
  const sheet = sheets.find(findHeadings);
  const headings = sheet && findHeadings(sheet);
  if (!sheet || !headings) {
    reading.problem("", 'No column is headed "Supplier". Include the row of headings.');
    throw reading.refusal();
  }
  const roster: RosterSupplier[] = [];
  for (const { name } of sheets.filter((other) => other !== sheet))
    reading.notice(`The sheet ${quote(name ?? "")} is not read.`);
  const known = [...Object.values(headings.supplier), ...Object.values(headings.person)];
  for (const column of known) reading.marks.mark(sheet, headings.row, column, "heading");

  for (let row = headings.row + 1; row < sheet.rows.length; row++) {
    const refuse = (column: number | undefined, message: string): void =>
      void reading.problem(placeName(sheet, row, column), message);
    const read = (columns: Columns): Record<string, string> =>
      Object.fromEntries(
        Object.entries(columns).map(([field, column]) => [field, textAt(sheet, row, column)]),
      );
    const check = <Value>(schema: z.ZodType<Value>, values: object, columns: Columns): Value | undefined => {
      const { data, error } = schema.safeParse(values);
      for (const { path, message } of error?.issues ?? [])
        refuse(columns[String(path[0])], `${path[0] === "id" ? "code" : String(path[0])} ${message}`);
      return data;
    };

    if (filledColumns(sheet, row).length === 0) continue;
    for (const column of known) reading.marks.mark(sheet, row, column, "label");
    for (const column of filledColumns(sheet, row).filter((each) => !known.includes(each))) {
      const heading = textAt(sheet, headings.row, column);
      if (heading) reading.notice(`The column ${quote(heading)} is not read.`);
      else refuse(column, "has no heading");
    }
    sheet.rows[row]?.forEach((cell, column) => {
      if (typeof cell === "object" && cell.type === "error" && known.includes(column))
        refuse(column, cell.text);
    });
    // A blank name never stands for the row above: a slip would show one supplier another's figures.
    const { id: code, name = "", ...details } = read(headings.supplier);
    const everyone = [...stored, ...roster];
    const id =
      code || (everyone.find((other) => isSameName(other.name, name))?.id ?? proposeCode(name, everyone));
    const given = check(rosterSupplier, { ...details, id, name }, headings.supplier);
    const earlier = roster.find((other) => other.id === given?.id && isSameName(other.name, name));
    if (given && !earlier) roster.push(given);
    for (const [field, text] of Object.entries(details)) {
      if (earlier && text && given?.[field as keyof Named] !== earlier[field as keyof Named])
        refuse(headings.supplier[field], `differs from the first row for ${name}`);
    }

    const { role = "", ...who } = read(headings.person);
    if (!who.name && !who.email) continue;
    const person = check(
      rosterPerson,
      { name: "", email: "", ...who, role: ROLES[role.toLowerCase()] ?? role.toLowerCase() },
      headings.person,
    );
    if (person) (earlier ?? given)?.people.push(person);
  }
  return reading.finish(roster, "supplier");
}
