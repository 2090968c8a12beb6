import type { ReactElement } from "react";
import { LogEntries } from "@/components/audit/log-entries";
import { LogFilters } from "@/components/audit/log-filters";
import { Page } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { logFilter } from "@/lib/operations/audit/log-filter";
import { searchLog } from "@/lib/operations/audit/search-log";
import { listRounds } from "@/lib/operations/rounds/list-rounds";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Audit log" };

export default async function AuditPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(searchLog.roles);
  const rounds = await query(listRounds, {});
  const {
    page,
    chain = rounds[0]?.id ?? DESK_CHAIN,
    action,
    person,
    from,
    to,
    text,
    hash,
  } = await searchParams;
  const typed = { chain, action, person, from, to, text, hash };
  const { data: filter, error } = logFilter.safeParse(typed);
  const chains = rounds.map(({ id, name }): [string, string] => [id, name]);
  return (
    <Page
      title="Audit log"
      lead={
        <>
          Every change, by whom and when. Each round has a log, and the desk has one for people, suppliers and
          quotes. No entry can be edited or deleted, and each has an <Term name="Audit hash">audit hash</Term>
          .
        </>
      }
    >
      <LogFilters filter={typed} chains={[...chains, [DESK_CHAIN, "The desk: people, suppliers, quotes"]]} />
      {filter ? (
        <LogEntries filter={filter} wantedPage={page} />
      ) : (
        <Alert tone="bad" title="Check the search">
          <Bullets items={error.issues.map(({ path, message }) => `“${path.join(".")}” ${message}.`)} />
        </Alert>
      )}
    </Page>
  );
}
