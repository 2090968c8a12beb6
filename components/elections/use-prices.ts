import { useEffect, useMemo } from "react";
import { useForm, useWatch, type UseFormReturn } from "react-hook-form";
import { keepInTab, keptInTab } from "@/components/ui/tab-storage";
import { dec, decimalProblem } from "@/lib/exact/decimal";
import type { Problem } from "@/lib/exact/input-error";
import { parseNumber } from "@/lib/files/parse/number";
import type { Cell } from "@/lib/rules/cells";
import {
  indicativePrices,
  priceOwnQuotes,
  type IndicativePrices,
  type OwnPrices,
  type PriceGuide,
} from "@/lib/rules/indicative";
import { instrumentKey, instrumentsFor, type Instrument } from "@/lib/rules/quotes";
import { quartersOf } from "@/lib/rules/terms";

/** By instrument. */
type Typed = Record<string, string | undefined>;

export interface Prices {
  guide: PriceGuide;
  byCell: IndicativePrices;
  /** Null until a quote is typed, and while one cannot be read. */
  own: OwnPrices | null;
  instruments: Instrument[];
  form: UseFormReturn<Typed>;
  problems: Problem[];
}

function readQuotes(guide: PriceGuide, cells: Cell[], typed: Typed): Omit<Prices, "form"> {
  const instruments = instrumentsFor(quartersOf(cells));
  const problems: Problem[] = [];
  const quotes = instruments.flatMap((instrument) => {
    const field = instrumentKey(instrument);
    const text = typed[field]?.trim();
    if (!text) return [];
    const parsed = parseNumber(text);
    if ("value" in parsed && !decimalProblem(parsed.value) && dec(parsed.value).gt(0))
      return { ...instrument, value: parsed.value };
    problems.push({ field, message: "must be a number above zero" });
    return [];
  });
  const own = quotes.length > 0 && problems.length === 0 ? priceOwnQuotes(guide, cells, quotes) : null;
  return { guide, instruments, problems, own, byCell: indicativePrices(guide, cells, own?.pricesEur) };
}

/** Indicative prices. A trader's own quotes are a form apart from the election's, kept in the tab and never sent. */
export function usePrices(guide: PriceGuide, cells: Cell[]): Prices {
  const form = useForm<Typed>({ defaultValues: {} });
  const typed = useWatch({ control: form.control });
  const keptAs = `quotes ${guide.date}`;
  useEffect(() => {
    const kept = JSON.parse(keptInTab(keptAs) ?? "{}") as Typed;
    for (const [field, text] of Object.entries(kept)) form.setValue(field, text);
    return form.subscribe({
      formState: { values: true },
      callback: ({ values }) => void keepInTab(keptAs, JSON.stringify(values)),
    });
  }, [form, keptAs]);
  return useMemo(() => ({ form, ...readQuotes(guide, cells, typed) }), [form, guide, cells, typed]);
}
