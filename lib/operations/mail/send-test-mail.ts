import { randomUUID } from "node:crypto";
import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { FAULTS } from "@/lib/ledger/mail/faults";
import { resumeMail } from "@/lib/ledger/mail/pause";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/db";
import { isMailConfigured, sendMail } from "@/lib/platform/mail";
import { operation } from "../operation";

const PATIENCE_MS = 45_000;

/** To the sender's own address only, and at once, so that they see what the server says. */
export const sendTestMail = operation({
  roles: DESK,
  input: z.object({}),
  run: async ({ actor }) => {
    if (!isMailConfigured()) throw conflict("No mail server is set (SMTP_URL).");
    const { email } = found(await db().user.findUnique({ where: { id: actor.id } }), "person");
    const text = `You asked for this test at ${config().publicUrl}/desk/mail\n`;
    const mail = { id: randomUUID(), to: email, subject: "A test from DC Desk", text };
    const { fault, reply } = await sendMail(mail, AbortSignal.timeout(PATIENCE_MS));
    if (fault)
      throw conflict(
        `The test to ${email} failed. ${fault === "server" ? "" : `${FAULTS[fault].cause}. `}${reply}`,
      );
    await resumeMail();
    return { email, reply };
  },
});
