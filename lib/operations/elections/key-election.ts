import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { formatDay } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { irishOrZonedInstant } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { attachedFile, storeFile } from "@/lib/ledger/base/files";
import { keyedFields, keyingWarnings } from "@/lib/ledger/decisions/keyed-form";
import { recordElections } from "@/lib/ledger/decisions/record-elections";
import { idempotencyKey } from "@/lib/ledger/decisions/submission";
import { findDay, hasLaterElection } from "@/lib/ledger/rounds/load-day";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import { command } from "../command";
import { theOpenRound } from "../locks";

async function whyFinal(tx: Db, { roundId, date, status }: TradingDay): Promise<string> {
  const day = formatDay(date);
  if (status === "confirmed") return `${day} is confirmed: amend its trades by agreement instead`;
  return (await hasLaterElection(tx, roundId, date))
    ? `${day} is final, and a later day has an election: confirm it, and then amend its trades by agreement`
    : `${day} is final: reopen the day first`;
}

/** Section 6.2: a form that came by fax or email. It competes with the supplier's others by its time of receipt. */
export const keyElection = command({
  name: "keyElection",
  roles: DESK,
  input: participantInput.extend({
    ...keyedFields.shape,
    channel: z.enum(["fax", "email"]),
    receivedAt: irishOrZonedInstant,
    idempotencyKey,
    scan: attachedFile.optional(),
  }),
  locks: theOpenRound,
  review: ({ receivedAt }) => ({ from: irishDate(receivedAt) }),
  keepsOwnKey: true,
  async change({ tx, context, round, warnings }, { judgement, scan: file, ...form }) {
    const { roundId, supplierId, receivedAt } = form;
    await loadParticipant(tx, roundId, supplierId);
    if (receivedAt > context.clock.now()) throw InputError.at("receivedAt", "must not be in the future");
    const date = irishDate(receivedAt);
    const day = await findDay(tx, roundId, date);
    const retry = await tx.election.count({ where: { supplierId, idempotencyKey: form.idempotencyKey } });
    if (day && day.status !== "open" && !retry) throw InputError.at("receivedAt", await whyFinal(tx, day));

    const scan = file && !retry ? await storeFile(tx, context, file) : undefined;
    const [recorded] = await recordElections(tx, round, date, [
      { ...form, context, scan, bar: judgement === "clear" ? null : judgement },
    ]);
    const receipt = present(recorded, "a receipt");
    warnings.push(
      ...(retry
        ? [`This form is on record already, as ${receipt.reference}.`]
        : await keyingWarnings(tx, receipt)),
    );
    return receipt;
  },
});
