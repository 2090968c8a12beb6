import type { Document } from "@/lib/files/document";
import type { Change, Figures } from "./changes";

/** All that an issued report says. Names are as they stood, so that a later renaming does not change it. */
export interface ReportContent<Kind extends Figures = Figures> {
  letterhead: Pick<Document, "issuer" | "banner">;
  roundName: string;
  /** By supplier id. */
  supplierNames: Record<string, string>;
  figures: Kind;
  /** Empty in a first version. */
  changes: Change[];
  /** Those made by then to its day, or for a summary to the round, each with its reason. Only where there are any. */
  corrections?: string[];
}

/** DC11.R007 */
export function reportReference(roundId: string, number: number): string {
  return `${roundId}.R${String(number).padStart(3, "0")}`;
}
