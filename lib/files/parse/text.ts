/** Text as it looks: composed accents, single spaces, and none of the invisible marks that copying leaves. */
export function tidyText(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g, "")
    .replace(/[\s\0]+/g, " ")
    .trim();
}

/** No label or number is this long, and the start is enough to tell that text is neither. */
const MAX_FOLDED = 500;

/** Tidy, in lower case, with plain dashes, apostrophes and letters. Not NFKC, which reads 25¹ as 251. */
export function foldText(whole: string): string {
  const text = whole.slice(0, MAX_FOLDED);
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  return tidyText(text)
    .replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\u2018\u2019]/g, "'")
    .toLowerCase();
}

export function withoutBrackets(text: string): string {
  return text.replace(/\([^()]*\)|\[[^[\]]*\]/g, " ").trim();
}

/** What is left of a heading without case, spacing, punctuation or a bracketed unit: "settleprice". */
export function headingKey(text: string): string {
  const folded = foldText(text);
  return (withoutBrackets(folded) || folded).replace(/[^\p{L}\p{N}%]/gu, "");
}

/** Empty, or one of the ways in which people write "nothing here". A spreadsheet's #N/A is an error instead. */
export function isBlank(text: string): boolean {
  if (/\d/.test(text)) return false;
  return /^(|[€£$]? ?-+ ?%?|n ?[./\\]? ?a\.?|none|not applicable|not available)$/.test(foldText(text));
}

/** A mark or word that stands for the label before it. */
export function isDitto(text: string): boolean {
  return /^(["“”„″〃]+|'{2}|,,|-+ ?(do|["”]) ?-+|do\.|ditto|(same )?as above|same)$/.test(foldText(text));
}

const MAX_QUOTED = 40;

/** A cell's text, short enough for a message. */
export function quote(text: string): string {
  const characters = Array.from(tidyText(text.slice(0, 4 * MAX_QUOTED)).replace(/\p{Cc}/gu, "\uFFFD"));
  return `"${characters.slice(0, MAX_QUOTED).join("")}${characters.length > MAX_QUOTED ? "…" : ""}"`;
}
