/** A for 0, AA for 26. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26))
  );
}

/** The column of an address such as C7 or c7, counted from 0. */
export function columnIndex(address: string): number {
  let number = 0;
  for (const letter of address.toUpperCase().replace(/[^A-Z]/g, ""))
    number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

/** The row of an address such as C7, counted from 0. */
export function rowIndex(address: string): number {
  return Number(address.replace(/\D/g, "")) - 1;
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** Counted from 0, with both ends included. Whole rows and columns end at Infinity. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** B3, B3:E5, C, C:E, 3 or 3:5. */
export function parseRange(text: string): Range | null {
  const [from = "", to = from, ...more] = text.replace(/[$\s]/g, "").split(":");
  const forms = [/^[a-z]{1,3}[1-9]\d{0,6}$/i, /^[a-z]{1,3}$/i, /^[1-9]\d{0,6}$/];
  if (more.length > 0 || !forms.some((form) => form.test(from) && form.test(to))) return null;
  const ends = (index: (address: string) => number): [number, number] =>
    index(from) < 0 ? [0, Infinity] : [Math.min(index(from), index(to)), Math.max(index(from), index(to))];
  const [[top, bottom], [left, right]] = [ends(rowIndex), ends(columnIndex)];
  return { top, left, bottom, right };
}

export function rangeAddress({ top, left, bottom, right }: Range): string {
  if (bottom === Infinity) return `${columnLetters(left)}:${columnLetters(right)}`;
  if (right === Infinity) return `${top + 1}:${bottom + 1}`;
  return [...new Set([cellAddress(top, left), cellAddress(bottom, right)])].join(":");
}

export function isInRange({ top, left, bottom, right }: Range, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

/** The day that a spreadsheet numbers 0, for every date from March 1900. */
export const SERIAL_EPOCH = "1899-12-30";
/** The same, in a workbook that counts as Excel for the Mac once did. */
export const EPOCH_1904 = "1904-01-01";
