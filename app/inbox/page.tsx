import type { Metadata } from "next";
import type { ReactElement } from "react";
import { CommandButton } from "@/components/form/command-form";
import { NoticeList } from "@/components/notices/notice-list";
import { ButtonLink } from "@/components/ui/button";
import { Actions, Page } from "@/components/ui/page";
import { countUnread, listNotices } from "@/lib/operations/notices/inbox";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Inbox" };

export default async function InboxPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { notices, page, hasMore } = await query(listNotices, { page: (await searchParams).page });
  const [newest] = notices;
  return (
    <Page
      narrow
      title="Inbox"
      actions={
        page === 1 &&
        newest &&
        (await query(countUnread, {})) > 0 && (
          <CommandButton command="markInboxRead" input={{ upTo: newest.id }} label="Mark all as read" />
        )
      }
    >
      <NoticeList notices={notices} />
      <Actions>
        {page > 1 && <ButtonLink href={`/inbox?page=${page - 1}`}>Newer</ButtonLink>}
        {hasMore && <ButtonLink href={`/inbox?page=${page + 1}`}>Older</ButtonLink>}
      </Actions>
    </Page>
  );
}
