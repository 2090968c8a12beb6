import type { IsoInstant } from "@/lib/exact/irish-time";
import { formatInstant } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { Change, Figures } from "./changes";
import { numberColumn } from "./columns";
import type { ReportContent } from "./report-content";

export interface Issue {
  reference: string;
  version: number;
  issuedAt: IsoInstant;
  auditHash: string;
}

/** A daily report or a summary: one version as it was issued, or else a provisional view. */
export interface ReportView<Kind extends Figures = Figures> extends ReportContent<Kind> {
  roundId: string;
  /** Null for a provisional view. */
  issue: Issue | null;
  /** Every version issued so far, oldest first. */
  versions: Issue[];
  /** When it was issued, or when the provisional view was made. */
  asAt: IsoInstant;
  /** Why the figures may yet change. */
  cautions: string[];
}

/** What heads a report on screen and in every format. It says nothing that can change once it is issued. */
export function reportFacts({
  roundName,
  issue,
  versions,
  asAt,
  corrections = [],
}: ReportView): [label: string, value: string][] {
  if (!issue) {
    return [
      ["Round", roundName],
      ["Status", "Provisional: this is not an issued report"],
      ["As at", `${formatInstant(asAt, "seconds")}, Irish time`],
    ];
  }
  const before = versions.find(({ version }) => version === issue.version - 1);
  return [
    ["Round", roundName],
    [
      "Report",
      `${issue.reference}, version ${issue.version}${before ? `, which supersedes ${before.reference}` : ""}`,
    ],
    ["Issued", `${formatInstant(asAt, "seconds")}, Irish time`],
    ["Audit hash", issue.auditHash],
    ...corrections.map((text): [string, string] => ["Correction", text]),
  ];
}

export function changesTable(changes: Change[]): Table {
  return {
    title: "What changed",
    note: "Against the version before. A blank means that a version has no such figure.",
    columns: [
      { key: "figure", label: "Figure" },
      numberColumn("before", "Before"),
      numberColumn("after", "Now"),
    ],
    rows: changes.map((change) => ({ ...change })),
  };
}
