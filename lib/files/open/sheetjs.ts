import { CFB, read } from "@e965/xlsx";

export interface SheetJs {
  read: typeof read;
  CFB: {
    read: (bytes: Uint8Array, options: { type: "buffer" }) => unknown;
    find: (container: unknown, name: string) => { content: ArrayLike<number> } | null;
  };
}

/** A browser gets sheetjs.browser.ts in place of this file: see next.config.js. */
export function sheetJs(): SheetJs {
  return { read, CFB: CFB as SheetJs["CFB"] };
}

/** Runs a reader, having first fetched whatever its file needs. Outside a browser, that is nothing. */
export function withSheetJs<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  return Promise.resolve().then(work);
}
