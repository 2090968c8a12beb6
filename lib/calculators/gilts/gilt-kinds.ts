/** What term 3.02 asks about a gilt's terms, as one choice. A conventional gilt passes, and a partly paid one may. */
export const GILT_KINDS = [
  "conventional",
  "index-linked",
  "floating-rate",
  "strip",
  "undated",
  "instalments",
  "callable",
  "foreign-currency",
  "partly-paid",
  "convertible",
  "bearer",
  "unlisted",
  "excluded",
] as const;
export type GiltKind = (typeof GILT_KINDS)[number];

export interface Reason {
  clause: string;
  text: string;
}

export const KIND_TERMS: Record<GiltKind, { label: string; bar: Reason | null }> = {
  conventional: { label: "Conventional", bar: null },
  "index-linked": {
    label: "Index-linked",
    bar: { clause: "3.02(c)", text: "Its interest is index-linked" },
  },
  "floating-rate": {
    label: "Floating rate",
    bar: { clause: "3.02(c)", text: "Its rate of interest is not fixed" },
  },
  strip: { label: "Strip", bar: { clause: "3.02(c)", text: "A strip pays no half-yearly interest" } },
  undated: { label: "Undated", bar: { clause: "3.02(a)", text: "It has no redemption date" } },
  instalments: {
    label: "Repaid in instalments",
    bar: { clause: "3.02(a)", text: "It is not redeemed all at once" },
  },
  callable: {
    label: "Callable or double-dated",
    bar: { clause: "3.02(b)", text: "It can be redeemed early" },
  },
  "foreign-currency": {
    label: "Not in sterling",
    bar: { clause: "3.02(d)", text: "It is not payable only in sterling" },
  },
  "partly-paid": {
    label: "Partly paid",
    bar: null,
  },
  convertible: { label: "Convertible", bar: { clause: "3.02(f)", text: "It is convertible" } },
  bearer: { label: "Bearer", bar: { clause: "3.02(g)", text: "It is in bearer form" } },
  unlisted: { label: "Unlisted", bar: { clause: "3.02(h)", text: "It is not on the Official List" } },
  excluded: { label: "Excluded by the Board", bar: { clause: "3.04", text: "The Board has excluded it" } },
};
