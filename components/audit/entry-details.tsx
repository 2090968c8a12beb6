import Link from "next/link";
import type { ReactElement } from "react";
import { z } from "zod";
import { DownloadLink } from "@/components/ui/button";
import { Facts } from "@/components/ui/facts";
import { Scroll, Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { formatInstant } from "@/lib/exact/format";
import { actionName } from "@/lib/operations/audit/describe-entry";
import type { getLogEntry } from "@/lib/operations/audit/get-log-entry";

type Entry = Awaited<ReturnType<typeof getLogEntry>>;

const uploaded = z.object({ files: z.array(z.object({ id: z.string(), name: z.string() })) });

export function EntryDetails({ entry }: { entry: Entry }): ReactElement {
  const { sequence, at, actorName, action, data, hash, previousHash, intact } = entry;
  // An entry that fails its hash may not even be JSON.
  const details: unknown = intact ? JSON.parse(data) : null;
  const files = action === "upload.stored" ? (uploaded.safeParse(details).data?.files ?? []) : [];
  const previous = (
    <Link
      href={`/audit/${previousHash}`}
      prefetch={false}
      className="link font-mono text-[0.8125rem] break-all"
    >
      {previousHash}
    </Link>
  );
  return (
    <>
      <Section title={actionName(action)} lead={entry.summary}>
        <Facts
          facts={[
            ["Time", `${formatInstant(at, "milliseconds")}, Irish time (${at})`],
            ["Person", actorName],
            [
              "Hash",
              <code key="hash" className="break-all">
                {hash}
              </code>,
            ],
            ["Hash before it", sequence > 1 ? previous : "None: this is the first entry."],
            [
              "Check",
              <Badge key="check" tone={intact ? "good" : "bad"}>
                {intact ? "Matches its hash" : "Does not match its hash"}
              </Badge>,
            ],
          ]}
        />
      </Section>
      <Section
        title="What was recorded"
        actions={files.map(({ id, name }) => (
          <DownloadLink key={id} href={`/api/uploads/files/${id}`}>
            <span className="wrap-anywhere">Download {name}</span>
          </DownloadLink>
        ))}
      >
        <Scroll label="The entry's details">
          <pre className="bg-wash rounded-md p-3 wrap-anywhere whitespace-pre-wrap">
            {intact ? JSON.stringify(details, null, 2) : data}
          </pre>
        </Scroll>
      </Section>
    </>
  );
}
