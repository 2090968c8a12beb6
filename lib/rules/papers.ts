import { addBusinessDays } from "@/lib/exact/business-days";
import type { IsoDate } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import { holidayTest, isSuspended, tradingDays } from "./calendar";
import type { RoundTerms } from "./terms";

/** Section 3. */
export const PAPER_NAMES = {
  masterAgreementOn: "Master Agreement",
  creditCoverOn: "Credit cover",
  tradingMandateOn: "Trading mandate",
  authorisedTradersOn: "List of authorised traders",
};
export type Paper = keyof typeof PAPER_NAMES;
export const PAPERS = Object.keys(PAPER_NAMES) as Paper[];

export type Papers = Record<Paper, IsoDate | null> & {
  newEntrant: boolean;
  unaffiliatedRecord: string | null;
};

export interface PapersStatus {
  /** The first day on which the papers allow trading. Null while any is missing. */
  inOrderFrom: IsoDate | null;
  missing: string[];
}

export function papersStatus(terms: RoundTerms, papers: Papers): PapersStatus {
  const missing = PAPERS.filter((paper) => papers[paper] === null).map((paper) => PAPER_NAMES[paper]);
  if (papers.newEntrant && !papers.unaffiliatedRecord)
    missing.push("Record that it is unaffiliated (section 7)");
  const latest = PAPERS.map((paper) => papers[paper])
    .sort()
    .at(-1);
  if (missing.length > 0 || !latest) return { inOrderFrom: null, missing };
  return {
    inOrderFrom: addBusinessDays(latest, terms.deadlines.papersBusinessDays, holidayTest(terms)),
    missing,
  };
}

export function arePapersInOrder(terms: RoundTerms, papers: Papers, date: IsoDate): boolean {
  const { inOrderFrom } = papersStatus(terms, papers);
  return inOrderFrom !== null && inOrderFrom <= date;
}

/** What the desk's records hold against any election that a supplier sends at a moment. */
export function barAt(
  terms: RoundTerms,
  supplier: Papers & Pick<RoundTerms, "suspensions">,
  at: Date,
): "suspended" | "papers" | null {
  if (isSuspended(supplier, at)) return "suspended";
  return arePapersInOrder(terms, supplier, irishDate(at)) ? null : "papers";
}

/** The first trading day on which a supplier may elect. Null if papers are missing, or came too late for any. */
export function firstTradingDay(terms: RoundTerms, papers: Papers): IsoDate | null {
  const { inOrderFrom } = papersStatus(terms, papers);
  if (inOrderFrom === null) return null;
  const allowed = tradingDays(terms).filter(({ window }) => window === "supplemental" || !papers.newEntrant);
  return allowed.find(({ date }) => date >= inOrderFrom)?.date ?? null;
}
