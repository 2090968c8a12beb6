import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { drawLetter } from "@/lib/ledger/letters/draw-letters";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

/** The letter exactly as issued, superseded or not. If the job has not reached it yet, it is drawn now. */
export const getLetterPdf = operation({
  roles: EVERYONE,
  input: z.object({ number: recordId }),
  run: async ({ actor }, { number }) => {
    const letter = found(await db().letter.findFirst({ where: { number, trade: ownRows(actor) } }), "letter");
    if (!letter.pdf) await drawLetter(letter);
    const { pdf } = letter.pdf
      ? letter
      : await db().letter.findUniqueOrThrow({ where: { number }, select: { pdf: true } });
    return { name: `${number}.pdf`, bytes: present(pdf, "a drawn letter") };
  },
});
