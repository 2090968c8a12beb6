import { OVERSIGHT, SUPPLIER, type Person, type World } from "./world";

// Who may have what is written out in pages.ts and requests.ts, not read from the operations, so that it can disagree with them.

export interface Try {
  /** Everyone else must be refused. The first is who looks at a page in the browser. */
  allowed: Person[];
  /** What they get, if not 200. */
  status?: number;
  /** Where they ask, if the row's key does not say it all. */
  at?: (world: World) => string;
  body?: (world: World) => unknown;
}

export type Rows = Record<string, Try | Try[]>;

export const ADMINISTRATOR: Person[] = ["administrator"];
/** Who may see one of the owner's records. */
export const RECORD = [...SUPPLIER, ...OVERSIGHT];

/** A table as a list, each try with its address. `addressOf` gives that of a row that names none. */
export function triesOf(rows: Rows, addressOf = (key: string) => key.replace(/^[A-Z]+ /, "")) {
  return Object.entries(rows).flatMap(([key, row]) =>
    [row].flat().map((one, index) => ({
      title: index === 0 ? key : `${key} (${index + 1})`,
      at: (_world: World) => addressOf(key),
      status: 200,
      ...one,
    })),
  );
}
