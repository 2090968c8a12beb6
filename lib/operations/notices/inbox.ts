import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { bodyOf } from "@/lib/ledger/base/notice-body";
import { audienceOf } from "@/lib/ledger/notices/notify";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

const PAGE_SIZE = 30;
const MAX_COUNTED = 99;

async function lastRead(userId: string): Promise<number> {
  return (await db().inboxMark.findUnique({ where: { userId } }))?.lastNoticeId ?? 0;
}

/** A notice is read if it is no later than the person's mark, or if they have opened it. */
async function readBy(userId: string): Promise<{ upTo: number; opened: number[] }> {
  const [upTo, opened] = await Promise.all([
    lastRead(userId),
    db().noticeRead.findMany({ where: { userId } }),
  ]);
  return { upTo, opened: opened.map(({ noticeId }) => noticeId) };
}

/** Stops counting at 99. */
export const countUnread = operation({
  roles: EVERYONE,
  input: z.object({}),
  run: async ({ actor }) => {
    const { upTo, opened } = await readBy(actor.id);
    return db().notice.count({
      where: { audience: audienceOf(actor), id: { gt: upTo, notIn: opened } },
      take: MAX_COUNTED,
    });
  },
});

/** Newest first. */
export const listNotices = operation({
  roles: EVERYONE,
  input: z.object({ page: z.coerce.number().int().min(1).max(100_000).default(1) }),
  run: async ({ actor }, { page }) => {
    const { upTo, opened } = await readBy(actor.id);
    const rows = await db().notice.findMany({
      where: { audience: audienceOf(actor) },
      orderBy: { id: "desc" },
      skip: (page - 1) * PAGE_SIZE,
      take: PAGE_SIZE + 1,
    });
    const notices = rows.slice(0, PAGE_SIZE).map(({ id, publicId, subject, link, createdAt, ...notice }) => ({
      id: publicId,
      subject,
      body: bodyOf(notice),
      link,
      createdAt: createdAt.toISOString(),
      unread: id > upTo && !opened.includes(id),
    }));
    return { notices, page, hasMore: rows.length > PAGE_SIZE };
  },
});

/** Up to a notice that the person has seen, so that one which has just come stays unread. */
export const markInboxRead = operation({
  roles: EVERYONE,
  input: z.object({ upTo: recordId }),
  run: async ({ actor }, { upTo }) => {
    const notice = await db().notice.findFirst({ where: { publicId: upTo, audience: audienceOf(actor) } });
    const lastNoticeId = Math.max(notice?.id ?? 0, await lastRead(actor.id));
    await db().inboxMark.upsert({
      where: { userId: actor.id },
      create: { userId: actor.id, lastNoticeId },
      update: { lastNoticeId },
    });
    await db().noticeRead.deleteMany({ where: { userId: actor.id, noticeId: { lte: lastNoticeId } } });
  },
});

export const markNoticeRead = operation({
  roles: EVERYONE,
  input: z.object({ id: recordId }),
  run: async ({ actor }, { id }) => {
    const notice = await db().notice.findFirst({ where: { publicId: id, audience: audienceOf(actor) } });
    await db().noticeRead.createMany({
      data: { userId: actor.id, noticeId: found(notice, "notice").id },
      skipDuplicates: true,
    });
  },
});
