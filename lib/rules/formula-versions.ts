import type { IsoDate } from "@/lib/exact/dates";

interface Version {
  version: number;
  effectiveFrom: IsoDate;
  /** The published version that this one mends. */
  corrects?: number | null;
}

/**
 * Section 5.2: the highest published version that has taken effect, as last corrected. A correction takes the
 * place of the version that it mends, and so displaces no later one.
 */
export function versionInForce<One extends Version>(versions: One[], date: IsoDate): One | undefined {
  const rank = ({ version, corrects }: One): number => corrects ?? version;
  return versions
    .filter(({ effectiveFrom }) => effectiveFrom <= date)
    .sort((a, b) => rank(a) - rank(b) || a.version - b.version)
    .at(-1);
}
