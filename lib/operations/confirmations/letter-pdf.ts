import { z } from "zod";
import { present } from "@/lib/exact/collections";
import type { Document } from "@/lib/files/document";
import { writePdf } from "@/lib/files/write-pdf";
import { db, fromJson } from "@/lib/platform/db";
import { EVERYONE, ownRows } from "../actor";
import { found } from "../errors";
import { operation, recordId } from "../operation";

const BATCH = 25;

/** The first drawing to be stored is the letter for good. */
async function drawLetter({ number, document }: { number: string; document: unknown }): Promise<void> {
  const pdf = new Uint8Array(await writePdf(fromJson<Document>(document)));
  await db().letter.updateMany({ where: { number, pdf: null }, data: { pdf } });
}

export async function hasUndrawnLetters(): Promise<boolean> {
  return (await db().letter.count({ where: { pdf: null }, take: 1 })) > 0;
}

export async function drawLetters(signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    const letters = await db().letter.findMany({
      where: { pdf: null },
      select: { number: true, document: true },
      take: BATCH,
    });
    if (letters.length === 0) return;
    for (const letter of letters) await drawLetter(letter);
  }
}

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
