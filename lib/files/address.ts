/** A for 0, AA for 26. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26))
  );
}

/** The column of an address such as C7, counted from 0. */
export function columnIndex(address: string): number {
  let number = 0;
  for (const letter of address.replace(/[^A-Z]/g, "")) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

/** The day that a spreadsheet numbers 0, for every date from March 1900. */
export const SERIAL_EPOCH = "1899-12-30";
