import Link from "next/link";
import type { ReactElement } from "react";
import { Empty } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { formatInstant } from "@/lib/exact/format";
import type { listNotices } from "@/lib/operations/notices/inbox";
import { Notice } from "./notice";

type Notices = Awaited<ReturnType<typeof listNotices>>["notices"];

export function NoticeList({ notices }: { notices: Notices }): ReactElement {
  if (notices.length === 0) return <Empty>There are no notices.</Empty>;
  return (
    <ul className="card divide-line divide-y">
      {notices.map(({ id, subject, body, link, createdAt, unread }) => (
        <li key={id}>
          <Notice id={id} unread={unread}>
            <summary>
              <span className={unread ? "font-semibold" : ""}>{subject}</span>{" "}
              {unread && <Badge tone="info">New</Badge>}
              <span className="text-muted block pl-3.5 text-xs">{formatInstant(createdAt)}</span>
            </summary>
            <p className="my-2 pl-3.5 whitespace-pre-line wrap-anywhere">{body}</p>
            <Link href={link} prefetch={false} className="link ml-3.5 inline-block py-0.5">
              See this in the app
            </Link>
          </Notice>
        </li>
      ))}
    </ul>
  );
}
