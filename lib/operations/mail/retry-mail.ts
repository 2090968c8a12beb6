import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { resumeMail } from "@/lib/ledger/mail/pause";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

/** Without an id, all of them. */
const someMail = z.object({ id: recordId.optional() });

/** Sends mail that has failed again, without waiting for its turn. */
export const retryMail = operation({
  roles: DESK,
  input: someMail,
  run: async (_context, { id }) => {
    await db().delivery.updateMany({
      where: { id, status: { not: "sent" }, failures: { gt: 0 } },
      data: { status: "waiting", failures: 0, notBefore: new Date(0) },
    });
    await resumeMail();
  },
});

/** Gives up on mail that has failed. Its notice stays in the inbox. */
export const dismissMail = operation({
  roles: DESK,
  input: someMail,
  run: async (_context, { id }) => {
    await db().delivery.deleteMany({ where: { id, status: { not: "sent" }, failures: { gt: 0 } } });
  },
});
