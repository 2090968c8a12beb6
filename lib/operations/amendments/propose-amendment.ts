import { isoDate } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { thatDay } from "@/lib/ledger/review/effect";
import { participantInput } from "@/lib/ledger/suppliers/load-participants";
import { percentGrid } from "@/lib/rules/schemas";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { putToSupplier } from "./put-to-supplier";

/**
 * Puts new percentages for a confirmed day to the supplier. A cell that is left out stays as it is. With
 * `requestId`, it also answers that correction request.
 */
export const proposeAmendment = command({
  name: "proposeAmendment",
  roles: DESK,
  input: participantInput.extend({
    date: isoDate,
    percent: percentGrid,
    reason: reasonText,
    requestId: recordId.optional(),
  }),
  locks: theOpenRound,
  review: thatDay,
  secondPerson: true,
  change: putToSupplier,
});
