import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import { conflict } from "@/lib/ledger/base/errors";
import { changePerson } from "@/lib/ledger/people/change-person";
import { emailAddress } from "@/lib/ledger/people/invite";
import { issueLink, mailLink } from "@/lib/ledger/people/links";
import { countAttempt } from "@/lib/ledger/people/throttle";
import { db } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/jobs";
import { isMailConfigured } from "@/lib/platform/mail";
import { realNowMs } from "@/lib/platform/real-time";
import type { Visitor } from "./sessions";

const schema = z.object({ email: emailAddress });

/** A link with less than this to run is replaced. Any other is sent again, so that a stranger cannot spoil it. */
const SPARE_MS = 3_600_000;

/** The account is looked for in a job, so that neither the answer nor its timing says who has one. */
export async function askForPasswordLink({ networkAddress }: Visitor, input: unknown): Promise<void> {
  const { email } = parseInput(schema, input);
  if (!isMailConfigured())
    throw conflict("This desk sends no mail. Ask the seller's administrator for a link.");
  await countAttempt([
    ["linkAtAddress", networkAddress],
    ["linkForEmail", email],
  ]);
  await enqueue(db(), "password-link", { email });
}

/** The old password works until the link is used, since anyone may have asked. */
export async function mailPasswordLink(data: unknown): Promise<void> {
  const user = await db().user.findUnique({ where: schema.parse(data) });
  if (!user) return;
  await changePerson(user.id, async (tx, person) => {
    if (person.deactivatedAt) return;
    const link = await tx.accountLink.findUnique({ where: { userId: person.id } });
    const leftMs = (link?.expiresAt.getTime() ?? 0) - realNowMs();
    // Only an administrator renews a lapsed invitation, or gives a password to someone who has single sign-on alone.
    if (person.passwordHash === null && leftMs <= 0) return;
    if (person.passwordHash !== null && leftMs < SPARE_MS) await issueLink(tx, "reset", person.id);
    await mailLink(tx, person);
  });
}
