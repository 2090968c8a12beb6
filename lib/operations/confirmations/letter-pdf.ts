import { z } from "zod";
import { EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { letterPdf } from "@/lib/ledger/letters/draw-letters";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

/** The letter exactly as issued, superseded or not. */
export const getLetterPdf = operation({
  roles: EVERYONE,
  input: z.object({ number: recordId }),
  run: async ({ actor }, { number }) => {
    const letter = found(await db().letter.findFirst({ where: { number, trade: ownRows(actor) } }), "letter");
    return { name: `${number}.pdf`, bytes: await letterPdf(letter) };
  },
});
