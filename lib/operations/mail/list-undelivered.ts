import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { linkSubject } from "@/lib/ledger/mail/compose";
import { FAULTS, type DeliveryFault } from "@/lib/ledger/mail/faults";
import { config } from "@/lib/platform/config";
import { snapshot } from "@/lib/platform/db";
import { isMailConfigured } from "@/lib/platform/mail";
import { operation } from "../operation";

const MOST_SHOWN = 500;

/** Those that have failed come first. */
export const listUndeliveredMail = operation({
  roles: DESK,
  input: z.object({}),
  run: () =>
    snapshot(async (tx) => {
      const where = { status: { not: "sent" } } as const;
      const pause = await tx.mailPause.findFirst();
      const rows = await tx.outboundMail.findMany({
        where,
        orderBy: [{ failures: "desc" }, { sequence: "desc" }],
        take: MOST_SHOWN,
        include: { user: { select: { email: true } }, notice: true, link: true },
      });
      return {
        sender: isMailConfigured() ? config().mailFrom : null,
        pause: pause && { until: pause.until.toISOString(), reply: pause.reply },
        total: await tx.outboundMail.count({ where }),
        mail: rows.map(({ id, user, notice, link, status, failures, fault, reply, notBefore }) => ({
          id,
          to: user.email,
          subject: link ? linkSubject(link.kind) : (notice?.subject ?? ""),
          isStopped: status === "stopped",
          failures,
          cause: fault && FAULTS[fault as DeliveryFault].cause,
          reply,
          nextTryAt: status === "waiting" && failures > 0 ? notBefore.toISOString() : null,
        })),
      };
    }),
});

export type UndeliveredMail = Awaited<ReturnType<typeof listUndeliveredMail>>["mail"][number];
