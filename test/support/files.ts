import writeExcelFile, { type SheetData } from "write-excel-file/universal";
import { isInputError } from "@/lib/exact/input-error";

export function textFile(...lines: string[]): Uint8Array {
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}

/** Written by another library, so that the reader is not only tested against its own writer. */
export async function workbookFile(sheets: Record<string, SheetData>): Promise<Uint8Array> {
  const blob = await writeExcelFile(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** The message with which a file is refused. Fails if it is read. */
export function refusal(read: () => unknown): string {
  let result: unknown;
  try {
    result = read();
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
  throw new Error(`The file was read as ${JSON.stringify(result)}`);
}

/** A small workbook in which every cell is the same 32,000 spaces. */
export function sharedStringBomb(): Promise<Uint8Array> {
  return workbookFile({ Election: Array(2000).fill(Array(24).fill(" ".repeat(32_000))) });
}
