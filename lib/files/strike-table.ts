import type { Strike } from "@/lib/rules/strike";
import type { Table } from "./table";

/** A strike price term by term, as screens and letters show it. */
export function strikeTable({ constant, workedTerms, unrounded, strike }: Strike): Table {
  return {
    title: "Strike price",
    columns: [
      { key: "term", label: "Term" },
      { key: "working", label: "Coefficient × price in euro" },
      { key: "exact", label: "Exact (€/MWh)", type: "number" },
      { key: "used", label: "As used (€/MWh)", type: "number" },
    ],
    rows: [
      {
        term: "Constant",
        working: null,
        exact: constant.replace(/^\+/, ""),
        used: constant.replace(/^\+/, ""),
      },
      ...workedTerms.map((term) => ({
        term: term.fuels.join(" × ").replace(/^./, (first) => first.toUpperCase()),
        working: [term.coefficient, ...term.pricesEur].join(" × "),
        exact: term.unrounded,
        used: term.rounded,
      })),
    ],
    total: { term: "Strike price", working: "Sum of the terms as used", exact: unrounded, used: strike },
  };
}
