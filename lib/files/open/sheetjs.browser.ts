import type { SheetJs } from "./sheetjs";

let library: SheetJs | undefined;

class NotFetched extends Error {}

export function sheetJs(): SheetJs {
  if (!library) throw new NotFetched();
  return library;
}

/** SheetJS is larger than any page, so it is fetched only once a file turns out to need it. */
export async function withSheetJs<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof NotFetched)) throw error;
    library = await import("@e965/xlsx");
    return work();
  }
}
