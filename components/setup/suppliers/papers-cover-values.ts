import type { Standing } from "@/lib/ledger/positions/standing";
import { PAPERS, type Paper } from "@/lib/rules/papers";
import type { CommandInput } from "@/lib/web/commands";

export type GridRow = Record<Paper | "kind" | "reference" | "amountEur" | "expiresOn", string>;

/** By supplier and not by position, so that what is typed stays with its supplier when another joins the round. */
export type GridRows = Record<string, GridRow>;

const NO_COVER = { kind: "letter_of_credit", reference: "", amountEur: "", expiresOn: "" };

export function toRows(standings: Standing[]): GridRows {
  return Object.fromEntries(
    standings.map(({ supplierId, papers }) => [
      supplierId,
      { ...NO_COVER, ...Object.fromEntries(PAPERS.map((paper) => [paper, papers[paper] ?? ""])) } as GridRow,
    ]),
  );
}

/** Only what was changed, so that a colleague's work on another paper is not undone. */
export function toChanges(
  typed: GridRows,
  stored: GridRows,
): CommandInput<"savePapersAndCover">["suppliers"] {
  const changes = Object.entries(stored).flatMap(([supplierId, before]) => {
    const row = typed[supplierId] ?? before;
    const { kind, reference, amountEur, expiresOn } = row;
    const papers = PAPERS.filter((paper) => row[paper] !== before[paper]).map(
      (paper) => [paper, row[paper]] as const,
    );
    const cover = reference || amountEur || expiresOn ? { kind, reference, amountEur, expiresOn } : undefined;
    return papers.length > 0 || cover
      ? [[supplierId, { papers: Object.fromEntries(papers), cover }] as const]
      : [];
  });
  return Object.fromEntries(changes);
}
