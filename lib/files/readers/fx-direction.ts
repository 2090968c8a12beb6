import { foldText } from "../parse/text";

const EURO = String.raw`(?:€|\beur(?:os?)?\b)`;
const OTHER = String.raw`(?:[£$]|\b(?:gbp|usd|(?:us |uk )?(?:dollars?|pounds?)|sterling)\b)`;
const NOT_PER_EURO = new RegExp(
  [
    String.raw`${EURO} per\b`,
    String.raw`\bin ${EURO}|${EURO} (?:value|price|equivalent)s?\b`,
    String.raw`\bper (?:one |1 )?(?:${OTHER}|(?:foreign )?currency|unit\b(?! of ${EURO}))`,
    String.raw`\bbase(?: currency)?(?: is|:| =)? ${OTHER}|${OTHER} base\b`,
    String.raw`(?:\b1 ?${OTHER}|[£$]1) ?=`,
    String.raw`\b(?:inverse|inverted|reciprocal)\b`,
  ].join("|"),
);
const AGAINST_OTHER = new RegExp(String.raw`\b(?:against|vs\.?) (?:the )?${OTHER}`);

/** Whether a title, heading or unit says that rates are euros per unit, or are against another currency. */
export function deniesPerEuro(written: string): boolean {
  const text = foldText(written);
  return NOT_PER_EURO.test(text) || (AGAINST_OTHER.test(text) && !new RegExp(EURO).test(text));
}
