import { present } from "@/lib/exact/collections";
import { formatInstant } from "@/lib/exact/format";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/db";
import type { LinkKind } from "@/lib/platform/generated/enums";
import type { Mail } from "@/lib/platform/mail";
import { realNowMs } from "@/lib/platform/real-time";
import { bodyOf } from "../base/notice-body";
import { mailablePath } from "../people/links";

export function linkSubject(kind: LinkKind): string {
  return kind === "reset" ? "Set a new password for DC Desk" : "Your invitation to DC Desk";
}

/** Null if there is no longer anything to send: the person is deactivated, or their link has ended. */
export async function composeMail(id: string): Promise<Mail | null> {
  const outbound = await db().outboundMail.findUnique({
    where: { id },
    include: { user: true, notice: true, link: true },
  });
  if (!outbound || outbound.user.deactivatedAt) return null;
  const { user, notice } = outbound;
  const { publicUrl } = config();
  const envelope = { id, to: user.email };
  if (notice)
    return {
      ...envelope,
      subject: notice.subject,
      text: `${bodyOf(notice)}\n\n${publicUrl}${notice.link}\n`,
    };

  const link = present(outbound.link, "a link to mail");
  if (link.expiresAt.getTime() <= realNowMs()) return null;
  const { sellerName } = await db().installation.findFirstOrThrow({ select: { sellerName: true } });
  const paragraphs = [
    link.kind === "reset"
      ? `A new password was asked for, for ${user.name} at the Directed Contract desk of ${sellerName}. Set it here:`
      : `${user.name} is invited to the Directed Contract desk of ${sellerName}. Choose a password here:`,
    publicUrl + (await mailablePath(db(), link.tokenHash)),
    `The link works once, until ${formatInstant(link.expiresAt)}, Irish time. Do not pass it on. If you did not expect it, you need do nothing.`,
  ];
  return { ...envelope, subject: linkSubject(link.kind), text: `${paragraphs.join("\n\n")}\n` };
}
