import { formatCount } from "@/lib/exact/format";
import { db } from "@/lib/platform/db";
import { isMailConfigured } from "@/lib/platform/mail";

/** What the desk should know about mail, if anything. */
export async function mailWarning(): Promise<string | null> {
  if (!isMailConfigured()) return "No mail server is set (SMTP_URL), so notices appear in the app only.";
  const pause = await db().mailPause.findFirst();
  if (pause)
    return `Mail is delayed, and is being retried. Notices are already in the app. The last fault: ${pause.reply}`;
  const failed = await db().outboundMail.count({
    where: { status: { in: ["waiting", "stopped"] }, failures: { gt: 0 } },
  });
  return failed > 0
    ? `${formatCount(failed, "mail")} could not be delivered. Mail shows which, and why.`
    : null;
}
