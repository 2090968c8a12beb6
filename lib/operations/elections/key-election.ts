import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { formatDay } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { irishOrZonedInstant, requiredText } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { recordElections } from "@/lib/ledger/decisions/record-elections";
import { idempotencyKey } from "@/lib/ledger/decisions/submission";
import { findDay } from "@/lib/ledger/rounds/load-day";
import { lockOpenRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { transaction } from "@/lib/platform/db";
import { sha256 } from "@/lib/platform/hash";
import { percentGrid } from "@/lib/rules/schemas";
import { operation } from "../operation";

/** Section 6.2: a form that came by fax or email. It competes with the supplier's others by its time of receipt. */
export const keyElection = operation({
  roles: DESK,
  input: participantInput.extend({
    channel: z.enum(["fax", "email"]),
    receivedAt: irishOrZonedInstant,
    signatory: requiredText(120),
    /** The desk's judgement of the form, which is final. */
    judgement: z.enum(["clear", "unclear", "not-authorised"]),
    percent: percentGrid.default({}),
    idempotencyKey,
    scan: z.object({ name: requiredText(255), bytes: z.instanceof(Uint8Array) }).optional(),
  }),
  run: (context, { judgement, scan: file, ...form }) =>
    transaction(async (tx) => {
      const { roundId, supplierId, receivedAt } = form;
      const round = await lockOpenRound(tx, roundId);
      await loadParticipant(tx, roundId, supplierId);
      if (receivedAt > context.clock.now()) throw InputError.at("receivedAt", "must not be in the future");
      const date = irishDate(receivedAt);
      const day = await findDay(tx, roundId, date);
      const retry = await tx.election.count({ where: { supplierId, idempotencyKey: form.idempotencyKey } });
      if (day && day.status !== "open" && !retry)
        throw InputError.at("receivedAt", `${formatDay(date)} is final: reopen the day first`);

      const scan =
        file && !retry
          ? await tx.storedFile.create({
              data: {
                name: file.name,
                bytes: new Uint8Array(file.bytes),
                sha256: sha256(file.bytes),
                storedAt: context.clock.now(),
              },
              select: { id: true, sha256: true },
            })
          : undefined;
      const [receipt] = await recordElections(tx, round, date, [
        { ...form, context, scan, bar: judgement === "clear" ? null : judgement },
      ]);
      return present(receipt, "a receipt");
    }),
});
