import type { ReadOptions, ReadResult } from "@/lib/files/read-options";
import type { Table } from "@/lib/files/table";
import type { Role } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import type { Db } from "@/lib/platform/db";
import type { Preview } from "../report";

export interface Target {
  /** Empty for a kind that belongs to no round. */
  roundId: string;
  onlyDate: string | null;
}

/** What the user adds to the files when storing them. */
export interface StoreDetails {
  effectiveFrom?: string;
  reason?: string;
}

export type Change = "New" | "Changed" | "Removed" | "Same";

export interface Plan extends Pick<Preview, "warnings" | "grid"> {
  /** Every row has a `change`, which is a Change. Its `figure` is the name that the reader gave its figures. */
  table: Table;
  store?: (details: StoreDetails) => Promise<void>;
}

export interface ReadFile<Row> {
  name: string;
  rows: Row[];
  notices: string[];
}

/** All that differs between one kind of upload and another. */
export interface Kind<Row> {
  roles: readonly Role[];
  read(bytes: Uint8Array, options: ReadOptions): ReadResult<Row>;
  /** For a kind that belongs to no round: what storing waits for, in place of a round's lock. */
  lock?: (db: Db) => Promise<void>;
  /** Compares the rows with what is held, or throws an InputError. The plan stores through the same `db`. */
  plan(db: Db, context: Context, target: Target, files: ReadFile<Row>[]): Promise<Plan>;
  template(db: Db, context: Context, roundId: string): Promise<Table>;
}

export function changeOf(before: string | null, after: string | null): Change {
  if (before === after) return "Same";
  return before === null ? "New" : after === null ? "Removed" : "Changed";
}
