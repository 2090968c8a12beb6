import { db } from "@/lib/platform/db";

export async function isAllMailSent() {
  // In this order, because a notice stops being pending as its deliveries appear.
  const unaddressed = await db().notice.count({ where: { mailStatus: "pending" } });
  return unaddressed + (await db().outboundMail.count({ where: { status: "waiting" } })) === 0;
}
