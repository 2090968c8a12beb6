import type { Document } from "@/lib/files/document";
import { writePdf } from "@/lib/files/write-pdf";
import { db, fromJson } from "@/lib/platform/db";

const BATCH = 25;

/** The first drawing to be stored is the letter for good. */
export async function drawLetter({ number, document }: { number: string; document: unknown }): Promise<void> {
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
