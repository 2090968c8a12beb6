import { PERIOD_PRICES } from "@/lib/calculators/imbalance/input";
import { present } from "@/lib/exact/collections";
import { edited, fromFile, traced, without } from "../origins";
import type { Inputs, Origin, Saved, Traced } from "../origins";
import { EXAMPLE } from "./example";
import { isEditable, typedPeriod, withoutEdits } from "./periods";
import type { Period, SavedTagging, Terms, TypedPeriod } from "./periods";

/** The form holds only the selected period, so that typing costs the same however many are open. */
export interface Values extends Terms, TypedPeriod {}

export const TERMS_USED = { today: ["par", "rpar", "dmat"], annex: ["dmat", "brl"] } as const;
const TERM_NAMES = ["dmat", "brl", "par", "rpar"] as const;
export type Term = (typeof TERM_NAMES)[number];

const TERM_INPUTS: Inputs<Terms> = {
  // The example's is the Code's own.
  dmat: { label: "DMAT", fields: ["dmat"], needsMark: () => false },
  brl: { label: "BRL", fields: ["brl"], needsMark: ({ rules }) => rules === "annex" },
  par: { label: "PAR", fields: ["par"] },
  rpar: { label: "RPAR", fields: ["rpar"] },
};
const PERIOD_INPUTS: Inputs<Values> = {
  actions: { label: "this period's actions", fields: ["actions"] },
  prices: {
    label: "the market price",
    fields: [...PERIOD_PRICES],
    needsMark: ({ rules }) => rules === "today",
  },
};
export const INPUTS: Inputs<Values> = { ...TERM_INPUTS, ...PERIOD_INPUTS };

export function termsIn({ rules, dmat, brl, par, rpar }: Terms): Terms {
  return { rules, dmat, brl, par, rpar };
}

/** Whether these are the example's periods, edited or not. */
export function isExampleDay(periods: Period[]): boolean {
  const [first] = periods;
  return first !== undefined && withoutEdits(first).actions === EXAMPLE.periods[0]?.actions;
}

function typedValues(terms: Terms, period: Period): Values {
  return { ...termsIn(terms), ...typedPeriod(isEditable(period) ? period : { ...period, actions: "" }) };
}

export const EXAMPLE_VALUES = typedValues(EXAMPLE, present(EXAMPLE.periods[0], "the example's first period"));

/** The form for the selected period. Each of the example's periods knows what it held, and so what is left of that. */
export function valuesOf(saved: Saved<SavedTagging>): Saved<Values> {
  const period = present(saved.periods[saved.selected], "the selected period");
  const values = typedValues(saved, period);
  if (!isExampleDay(saved.periods)) return { ...values, origins: saved.origins };
  const opened = typedValues(saved, withoutEdits(period));
  const { origins } = edited(PERIOD_INPUTS, traced(PERIOD_INPUTS, opened, opened), values);
  return { ...values, origins: { ...saved.origins, ...origins } };
}

/** Other periods in place of those on screen. A term that came with the last file goes with it. */
export function withPeriods(
  before: Traced<SavedTagging>,
  periods: Period[],
  file?: string,
): { work: Traced<SavedTagging>; notices: string[] } {
  const origin: Origin = { from: file ? "file" : "typed", file, others: {} };
  const origins = { ...before.origins, actions: origin, prices: origin };
  const rest = without<SavedTagging>(TERM_INPUTS, { ...before, periods, selected: 0, origins }, "file");
  const stated = TERM_NAMES.flatMap((term) => {
    const [own, ...others] = new Set(periods.map((period) => period[term]));
    return own && others.every(Boolean) ? [[term, others.length === 0 ? own : ""] as const] : [];
  });
  const work = fromFile<SavedTagging>(TERM_INPUTS, rest, file ?? "", Object.fromEntries(stated));
  const notices = TERMS_USED[work.rules]
    .filter((term) => work[term] !== before[term])
    .map((term) => {
      const now = work[term] ? `${work[term]} MWh` : "blank, so that each period uses its own";
      return `${term.toUpperCase()} is now ${now}.`;
    });
  return { work, notices };
}
