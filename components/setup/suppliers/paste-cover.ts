import { parseDate } from "@/lib/files/parse/date";
import { foldText } from "@/lib/files/parse/text";

export interface PastedCover {
  supplierId: string;
  reference: string;
  amountEur: string;
  expiresOn: string;
}

/** Each row names its supplier, so that no amount lands on a neighbour. Gives the rows, or why none was taken. */
export function readPastedCover(
  text: string,
  suppliers: { supplierId: string; name: string }[],
): PastedCover[] | string {
  const lines = text.split(/\r?\n/).filter((line) => line.trim());
  const rows: PastedCover[] = [];
  for (const [index, line] of lines.entries()) {
    const [who = "", reference = "", amountEur = "", expiry = "", ...more] = line
      .split("\t")
      .map((cell) => cell.trim());
    const [supplier, namesake] = suppliers.filter((each) =>
      [each.supplierId, each.name].map(foldText).includes(foldText(who)),
    );
    const isHeading = index === 0 && !supplier && /^amount/i.test(amountEur);
    if (isHeading) continue;
    if (!supplier || namesake) return `"${who}" does not name one supplier in this grid.`;
    const { supplierId, name } = supplier;
    if (rows.some((row) => row.supplierId === supplierId))
      return `${name} has two rows. Save one, then paste the other.`;
    if (!amountEur || more.some(Boolean))
      return `The row for ${name} is not supplier, reference, amount and expiry.`;
    const expiresOn = expiry && parseDate(expiry)["day-first"];
    if (expiresOn === null) return `"${expiry}" is not a date, day first.`;
    rows.push({ supplierId, reference, amountEur, expiresOn });
  }
  return rows;
}
