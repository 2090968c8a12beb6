import { formatInstant } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import type { Election } from "@/lib/platform/generated/client";
import type { Line } from "@/lib/rules/line";
import { fromJson } from "../json/from-json";

/** These explain a line from what earlier days had taken, and so give away a withdrawn form's figures. */
function citesEarlierDays({ steps }: Line): boolean {
  return steps.some(
    (step) => step.rule === "credit" || "takenPercent" in step || "entitlementLeftMw" in step,
  );
}

/**
 * A withdrawn form may have been a rival's, so the notices that carry its figures are shown and mailed no more.
 * It gives what the supplier has already been sent, for the desk's review.
 */
export async function withholdForm(tx: Db, form: Election, supplierName: string): Promise<string> {
  const { roundId, supplierId, date, refusal, scanId, recordedAt } = form;
  const later = refusal
    ? []
    : await tx.election.findMany({ where: { roundId, supplierId, date: { gt: date } } });
  const tainted = [form, ...later.filter(({ lines }) => fromJson.lines(lines).some(citesEarlierDays))];
  const where = {
    audience: supplierId,
    link: { in: tainted.map(({ reference }) => `/elections/${reference}`) },
    createdAt: { gte: recordedAt },
    isWithheld: false,
  };
  const notices = await tx.notice.findMany({ where, orderBy: { id: "asc" } });
  await tx.notice.updateMany({ where, data: { isWithheld: true } });
  const sent = notices.map(({ subject }) => `“${subject}”`).join(", ");
  const mailed = notices.some(({ mailStatus }) => mailStatus !== "off")
    ? " by mail too, which cannot be recalled"
    : "";
  return (
    `Since ${formatInstant(recordedAt)}, ${supplierName} has been able to read this form's ${scanId ? "figures, signatory and scan" : "figures and signatory"}. ` +
    `It has been sent ${sent || "no notice"}${mailed}. From now it sees only that the form was withdrawn, when and why.`
  );
}
