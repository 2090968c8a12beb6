import type { ReactElement } from "react";
import { EntryDetails } from "@/components/audit/entry-details";
import { Page } from "@/components/ui/page";
import { getLogEntry } from "@/lib/operations/audit/get-log-entry";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Log entry" };

export default async function LogEntryPage({ params }: PageProps<{ hash: string }>): Promise<ReactElement> {
  const entry = await query(getLogEntry, await params);
  return (
    <Page
      title={`Entry ${entry.sequence} of the ${entry.chain} log`}
      back={{ href: `/audit?chain=${entry.chain}`, label: "Audit log" }}
    >
      <EntryDetails entry={entry} />
    </Page>
  );
}
