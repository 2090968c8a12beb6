import { useCallback, useMemo, useState } from "react";
import { TODAYS_TERMS } from "@/lib/calculators/imbalance/input";
import { present } from "@/lib/exact/collections";
import type { Row } from "@/lib/files/table";
import type { Saved, Traced } from "../origins";
import { useCalculation, type Tool, type ToolWork } from "../use-tool";
import { EXAMPLE } from "./example";
import { EXAMPLE_VALUES, INPUTS, termsIn, valuesOf, type Values } from "./inputs";
import {
  isEditable,
  pricesOf,
  SAVE_FORMAT,
  withEdits,
  withoutEdits,
  type Period,
  type SavedTagging,
  type Terms,
} from "./periods";
import { failedRow, summaryRow, whenOf } from "./summary";
import { useLiveJob, type Job } from "./use-job";
import { viewOf, workPeriod, type PeriodView } from "./view";

export interface Tagging extends Pick<Tool<Values, PeriodView>, "form" | "result" | "problems" | "marking"> {
  work: ToolWork<SavedTagging>;
  rules: Terms["rules"];
  periods: Period[];
  selected: number;
  select: (index: number) => void;
  /** Puts every period, and today's terms, back as they were opened. */
  undoChanges: () => void;
  editable: boolean;
  /** A row per period, once there are several. While `summarising` runs, they are of the terms before. */
  summary: Row[] | null;
  summarising: Job;
  viewing: Job;
}

export function useTagging(): Tagging {
  const [{ periods, selected }, setOpen] = useState<Pick<SavedTagging, "periods" | "selected">>(EXAMPLE);
  const period = present(periods[selected], "the selected period");
  const editable = useMemo(() => isEditable(period), [period]);
  const calculate = useCallback((values: Values) => viewOf(workPeriod(values, period, values)), [period]);
  const { form, input, result, problems, marking, ...typed } = useCalculation({
    example: EXAMPLE_VALUES,
    inputs: INPUTS,
    calculate,
  });

  const { rules, dmat, brl, par, rpar } = input;
  const terms = useMemo(() => ({ rules, dmat, brl, par, rpar }), [rules, dmat, brl, par, rpar]);
  const termProblems = problems.filter(({ field }) => field in terms);
  const termsAreGood = termProblems.length === 0;
  const summarising = useLiveJob(
    "summarise",
    useMemo(
      () => (periods.length > 1 && termsAreGood ? { terms, periods } : null),
      [terms, periods, termsAreGood],
    ),
  );
  const { marketPrice, reserveScarcityPrice, buyPriceAdjustment, sellPriceAdjustment } = input;
  const viewing = useLiveJob(
    "view",
    useMemo(() => {
      const prices = pricesOf({ marketPrice, reserveScarcityPrice, buyPriceAdjustment, sellPriceAdjustment });
      return !editable && termsAreGood ? { terms, period: { ...period, ...prices } } : null;
    }, [
      terms,
      period,
      editable,
      termsAreGood,
      marketPrice,
      reserveScarcityPrice,
      buyPriceAdjustment,
      sellPriceAdjustment,
    ]),
  );
  const shown = editable
    ? { result, problems }
    : { result: viewing.result, problems: [...termProblems, ...viewing.problems] };

  const { latest } = summarising;
  // Another file may have as many periods, but never shares one.
  const isCurrent =
    latest?.input.terms.rules === rules &&
    latest.input.periods.some((each, index) => each === periods[index]);
  const rows = isCurrent && termsAreGood ? latest.result : null;
  const edited = shown.result
    ? summaryRow(shown.result, shown.result.actionCount)
    : failedRow(shown.problems);
  const summary =
    rows &&
    periods.map((each, index) => ({
      ...whenOf(each, index),
      ...(index === selected && !viewing.running ? edited : rows[index]),
    }));

  function current(): Traced<SavedTagging> {
    const values = typed.current();
    const latest = withEdits(period, values);
    return {
      ...termsIn(values),
      periods: latest === period ? periods : periods.with(selected, latest),
      selected,
      origins: values.origins,
    };
  }

  function load(data: Saved<SavedTagging>): void {
    setOpen(data);
    typed.load(valuesOf(data));
  }

  function undoChanges(): void {
    const saved = current();
    const ownDmat = saved.periods.some((each) => each.dmat !== period.dmat)
      ? ""
      : (period.dmat ?? TODAYS_TERMS.dmat);
    load({ ...saved, dmat: ownDmat, par: "", rpar: "", periods: saved.periods.map(withoutEdits) });
  }

  return {
    form,
    marking,
    result: shown.result,
    problems: [...shown.problems, ...summarising.problems],
    work: { format: SAVE_FORMAT, example: EXAMPLE, current, load },
    rules,
    periods,
    selected,
    select: (index) => load({ ...current(), selected: index }),
    undoChanges,
    editable,
    summary,
    summarising,
    viewing,
  };
}
