import Link from "next/link";
import type { ReactElement } from "react";
import { address } from "@/components/reports/addresses";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { Actions, Empty, Scroll, Section } from "@/components/ui/page";
import { formatCount, formatInstant } from "@/lib/exact/format";
import type { LogFilter } from "@/lib/operations/audit/log-filter";
import { searchLog } from "@/lib/operations/audit/search-log";
import { query } from "@/lib/web/page";

const HEADINGS = ["Entry", "Time (Irish)", "What happened", "Hash"];

export async function LogEntries({
  filter,
  wantedPage,
}: {
  filter: LogFilter;
  wantedPage?: string;
}): Promise<ReactElement> {
  const { count, page, pages, entries } = await query(searchLog, { ...filter, page: wantedPage });
  if (count === 0) {
    return (
      <Empty>
        {filter.hash
          ? "No log has this hash. If it is copied correctly from a receipt or a report of this desk, the log has been rewritten since."
          : "No entry matches."}
      </Empty>
    );
  }
  return (
    <Section
      title={formatCount(count, "entry", "entries")}
      lead={
        filter.hash
          ? "Found by hash, in whichever log has it."
          : "Newest first. An entry's number opens it in full."
      }
      actions={["xlsx", "csv"].map((format) => (
        <DownloadLink
          key={format}
          small
          href={address("/api/reports/audit", { ...filter, format })}
          aria-label={`These entries as ${format.toUpperCase()}`}
        >
          {format.toUpperCase()}
        </DownloadLink>
      ))}
    >
      <Scroll label="Log entries">
        <table aria-label="Log entries" className="data-table row-cards">
          <thead>
            <tr>
              {HEADINGS.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {entries.map(({ chain, sequence, at, summary, hash }) => (
              <tr key={hash}>
                <th scope="row" className="py-1.5 whitespace-nowrap max-sm:p-0">
                  <Link href={`/audit/${hash}`} prefetch={false} className="link inline-block min-w-6 py-0.5">
                    {filter.hash ? `${chain}, ${sequence}` : sequence}
                  </Link>
                </th>
                <td className="whitespace-nowrap">{formatInstant(at, "seconds")}</td>
                <td className="wide w-full wrap-anywhere">{summary}</td>
                <td className="max-sm:hidden">
                  <code>{hash.slice(0, 8)}</code>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      {pages > 1 && (
        <Actions>
          <span className="text-muted text-xs">
            Page {page} of {pages}
          </span>
          {page > 1 && (
            <ButtonLink small href={address("/audit", { ...filter, page: page - 1 })}>
              Newer
            </ButtonLink>
          )}
          {page < pages && (
            <ButtonLink small href={address("/audit", { ...filter, page: page + 1 })}>
              Older
            </ButtonLink>
          )}
          {page < pages - 1 && (
            <ButtonLink small href={address("/audit", { ...filter, page: pages })}>
              Oldest
            </ButtonLink>
          )}
        </Actions>
      )}
    </Section>
  );
}
