import { present } from "@/lib/exact/collections";
import { writePdf } from "@/lib/files/write-pdf";
import { db } from "@/lib/platform/db";
import { fromJson } from "../json/from-json";

const BATCH = 25;

/** The first drawing to be stored is the letter for good. */
async function drawLetter({ number, document }: { number: string; document: unknown }): Promise<void> {
  const pdf = new Uint8Array(await writePdf(fromJson.letter(document)));
  await db().letter.updateMany({ where: { number, pdf: null }, data: { pdf } });
}

/** If the job has not reached the letter yet, it is drawn now. */
export async function letterPdf(letter: {
  number: string;
  document: unknown;
  pdf: Uint8Array | null;
}): Promise<Uint8Array> {
  if (letter.pdf) return letter.pdf;
  await drawLetter(letter);
  const { pdf } = await db().letter.findUniqueOrThrow({
    where: { number: letter.number },
    select: { pdf: true },
  });
  return present(pdf, "a drawn letter");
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
