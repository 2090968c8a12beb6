import { InputError } from "@/lib/exact/input-error";
import { foldText, quote } from "@/lib/files/parse/text";
import { readPastedRows, type PasteColumn } from "@/lib/files/paste-rows";
import type { ReadOptions, ReadResult } from "@/lib/files/read-options";

export interface PastedCover {
  supplierId: string;
  reference: string;
  amountEur: string;
  expiresOn: string;
}

const COLUMNS: PasteColumn[] = [
  { key: "supplier", label: "Supplier", aliases: ["Name", "Company"] },
  { key: "reference", label: "Reference" },
  { key: "amountEur", label: "Amount (€)", type: "number" },
  { key: "expiresOn", label: "Expires", type: "date", aliases: ["Expiry", "Expiry date"] },
];

function refuse(message: string): never {
  throw InputError.at("", message);
}

/** Each row names its supplier, so that no amount lands on a neighbour. */
export function pastedCover(
  text: string,
  suppliers: { supplierId: string; name: string }[],
  options: ReadOptions = {},
): ReadResult<PastedCover> {
  const read = readPastedRows(text, { columns: COLUMNS, firstColumn: 0 }, options);
  const rows: PastedCover[] = [];
  for (const { supplier: who = "", reference = "", amountEur = "", expiresOn = "" } of read.rows) {
    if (!(who + reference + amountEur + expiresOn)) continue;
    const [supplier, namesake] = suppliers.filter((each) =>
      [each.supplierId, each.name].map(foldText).includes(foldText(who)),
    );
    if (!supplier || namesake) refuse(`${quote(who)} does not name one supplier in this grid.`);
    const { supplierId, name } = supplier;
    if (rows.some((row) => row.supplierId === supplierId))
      refuse(`${name} has two rows. Save one, then paste the other.`);
    if (!amountEur) refuse(`The row for ${name} is not supplier, reference, amount and expiry.`);
    rows.push({ supplierId, reference, amountEur, expiresOn });
  }
  return { rows, notices: read.notices };
}
