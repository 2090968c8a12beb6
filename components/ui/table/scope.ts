"use client";

import { createContext, useContext } from "react";
import type { TableFilter } from "@/lib/files/filter-table";
import type { Row } from "@/lib/files/table";

/** What a table's totals, downloads and actions apply to: the ticked rows, or else all that the filter leaves. */
export interface Scope {
  rows: Row[];
  /** Which rows those are, in words. Empty if they are all of them. */
  which: string;
  filter: TableFilter;
}

export const ScopeContext = createContext<Scope>({ rows: [], which: "", filter: {} });

/** For a DataTable's `actions`. */
export function useTableScope(): Scope {
  return useContext(ScopeContext);
}
