import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Facts } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { formatInstant } from "@/lib/exact/format";
import { changesTable, reportFacts, type ReportView } from "@/lib/reports/report-view";
import { address } from "./addresses";

interface IssueDetailsProps {
  report: ReportView;
  /** The page's own path, for the links to other versions. */
  path: string;
}

/** Says whether a report is provisional, in force or superseded, and what its version changed. */
export function IssueDetails({ report, path }: IssueDetailsProps): ReactElement {
  const { roundId, issue, versions, cautions, changes, asAt } = report;
  if (!issue) {
    return (
      <Alert tone="warn" title={`Provisional, as at ${formatInstant(asAt)}: this is not an issued report`}>
        {cautions.join(" ")}
      </Alert>
    );
  }
  const latest = versions.at(-1) ?? issue;
  const linkTo = (version: number, text: string): ReactElement => (
    <Link
      key={version}
      href={address(path, { round: roundId, version })}
      prefetch={false}
      className="link mr-3 inline-block py-0.5"
    >
      {text}
    </Link>
  );
  const facts = reportFacts(report).map(([label, value]): [string, ReactNode] => [
    label,
    value === issue.auditHash ? (
      <span className="flex flex-wrap gap-x-3">
        <Link href={`/audit/${value}`} prefetch={false} className="link font-mono text-[0.8125rem] break-all">
          {value}
        </Link>
        <Term name="Audit hash">What is this?</Term>
      </span>
    ) : (
      value
    ),
  ]);
  const others = versions.filter(({ version }) => version !== issue.version);
  if (others.length > 0)
    facts.push(["Other versions", others.map(({ version }) => linkTo(version, `Version ${version}`))]);
  return (
    <>
      {latest.version !== issue.version && (
        <Alert tone="warn" title="This version is superseded">
          {linkTo(latest.version, `Open version ${latest.version}, ${latest.reference}`)}
        </Alert>
      )}
      {cautions.length > 0 && <Alert tone="warn">{cautions.join(" ")}</Alert>}
      <div className="card p-3 sm:p-4">
        <Facts facts={facts} />
      </div>
      {changes.length > 0 && (
        <Section title="What changed">
          <DataTable table={changesTable(changes)} exportable={false} pageSize={12} />
        </Section>
      )}
    </>
  );
}
