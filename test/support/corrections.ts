import { correctEligibility } from "@/lib/operations/amendments/correct-eligibility";
import { proposeAmendment } from "@/lib/operations/amendments/propose-amendment";
import { agreeAmendment, declineAmendment } from "@/lib/operations/amendments/settle-amendment";
import { backdateCover } from "@/lib/operations/corrections/backdate-cover";
import { correctFormulae } from "@/lib/operations/corrections/correct-formulae";
import { replaceElection, withdrawElection } from "@/lib/operations/corrections/keyed-forms";
import { correctCover, reverseCover } from "@/lib/operations/corrections/mistaken-cover";
import { reissueLetters } from "@/lib/operations/corrections/reissue-letters";
import { liftSuspension, suspendSupplier } from "@/lib/operations/corrections/suspensions";
import { updateSupplier } from "@/lib/operations/suppliers/save-supplier";
import { db } from "@/lib/platform/db";
import { at, baseload, trader } from "./scenario";

export const CORRECTIONS = [
  "withdraw",
  "replace",

  "backdate",
  "reverse",
  "amount",
  "eligibility",
  "eligibility",
  "amend",
  "amend",
  "formula",
  "reissue",
  "suspend",
] as const;

/** Makes one kind of correction to whatever the round has that it could apply to. The desk may refuse it. */
export async function tryCorrection(
  roundId: string,
  when: string,
  kind: string,
  { supplierId, percent, minute }: { supplierId: string; percent: string; minute: number },
) {
  const desk = at(when);
  const input = { roundId, supplierId, reason: "A slip" };
  const form = await db().election.findFirst({
    where: { roundId, channel: "fax", withdrawn: false },
    orderBy: { sequence: "desc" },
  });
  const cover = await db().coverEntry.findFirst({
    where: { roundId, reversesId: null, reversedBy: null, backdating: null },
    orderBy: [{ recordedAt: "desc" }, { supplierId: "asc" }],
  });
  switch (kind) {
    case "withdraw":
      return form && withdrawElection(desk, { ...input, reference: form.reference });
    case "replace":
      return (
        form &&
        replaceElection(desk, {
          ...input,
          reference: form.reference,
          signatory: "A trader",
          judgement: "clear",
          percent: baseload(percent),
        })
      );

    case "eligibility": {
      const mw = {
        ...baseload(minute % 2 ? "20" : String(10 + minute)),
        peak: { "2011-Q4": String(minute) },
      };
      const result = await correctEligibility(desk, { ...input, mw });
      return (
        "amendmentId" in result &&
        agreeAmendment(at(when, trader(supplierId)), { amendmentId: result.amendmentId! })
      );
    }
    case "amount":
      return cover && correctCover(desk, { ...input, entryId: cover.id, amountEur: `${minute}0000` });
    case "backdate":
      return cover && backdateCover(desk, { ...input, entryId: cover.id });
    case "reverse":
      return cover && reverseCover(desk, { ...input, entryId: cover.id });
    case "formula": {
      const version = await db().formulaVersion.count({ where: { roundId } });
      return correctFormulae(desk, {
        ...input,
        version,
        warningsChecked: true,
        formulae: { baseload: { "2011-Q4": { constant: `7${minute % 10}`, terms: [] } } },
      });
    }
    case "reissue":
      await updateSupplier(desk, { id: supplierId, name: `Supplier ${supplierId}`, address: when });
      return reissueLetters(desk, input);
    case "suspend":
      return await db()
        .supplierSuspension.findFirst({ where: { roundId, until: null } })
        .then((open) =>
          open
            ? liftSuspension(desk, { ...input, supplierId: open.supplierId })
            : suspendSupplier(desk, { ...input, from: when.slice(0, 10) }),
        );
    default: {
      const days = await db().tradingDay.findMany({
        where: { roundId, status: "confirmed" },
        orderBy: { date: "desc" },
      });
      const date = days[minute % 2]?.date ?? days[0]?.date;
      const proposal =
        date &&
        (await proposeAmendment(desk, { ...input, date, percent: baseload(String((minute % 3) * 7)) }));
      if (!proposal || proposal.awaitsApproval) return;
      const answer = minute % 5 ? agreeAmendment : declineAmendment;
      return answer(at(when, trader(supplierId)), { ...input, amendmentId: proposal.amendmentId });
    }
  }
}
