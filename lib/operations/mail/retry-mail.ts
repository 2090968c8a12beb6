import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { resumeMail } from "@/lib/ledger/mail/pause";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

const someMail = z.object({ ids: z.array(recordId).max(1000) });

const FAILED = { status: { not: "sent" }, failures: { gt: 0 } } as const;

/** Sends mail that has failed again, without waiting for its turn, and ends any pause. */
export const retryMail = operation({
  roles: DESK,
  input: someMail,
  run: async (_context, { ids }) => {
    await db().outboundMail.updateMany({
      where: { ...FAILED, id: { in: ids } },
      data: { status: "waiting", failures: 0, notBefore: new Date(0) },
    });
    await resumeMail();
  },
});

/** Gives up on mail that has failed. Its notice stays in the inbox. */
export const dismissMail = operation({
  roles: DESK,
  input: someMail,
  run: async (_context, { ids }) => {
    await db().outboundMail.deleteMany({ where: { ...FAILED, id: { in: ids } } });
  },
});
