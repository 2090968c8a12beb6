import { useCallback, useMemo, useState } from "react";
import { present } from "@/lib/exact/collections";
import type { Row } from "@/lib/files/table";
import type { TypedRow } from "../blank-rows";
import { useCalculation, type Tool, type Work } from "../use-tool";
import { EXAMPLE } from "./example";
import {
  isEditable,
  packActions,
  savedTagging,
  unpackActions,
  type Period,
  type SavedTagging,
  type Terms,
} from "./periods";
import { summaryRow, whenOf } from "./tables";
import { tagRows } from "./tag-rows";
import { useLiveJob, type Job } from "./use-job";
import { viewOf, type PeriodView } from "./view";

/** The form holds only the selected period, so that typing costs the same however many are open. */
interface Values extends Terms {
  actions: TypedRow[];
}

export interface Tagging extends Pick<Tool<Values, PeriodView>, "form" | "result" | "problems"> {
  work: Work<SavedTagging>;
  periods: Period[];
  selected: number;
  select: (index: number) => void;
  editable: boolean;
  /** A row per period, once there are several and all are tagged. */
  summary: Row[] | null;
  summarising: Job;
  viewing: Job;
}

function valuesOf({ dmat, brl, periods, selected }: SavedTagging): Values {
  const period = present(periods[selected], "the selected period");
  return { dmat, brl, actions: isEditable(period) ? unpackActions(period) : [] };
}

const FORMAT = { id: "tagging", version: 1, schema: savedTagging };
const EXAMPLE_VALUES = valuesOf(EXAMPLE);

export function useTagging(): Tagging {
  const [{ periods, selected }, setOpen] = useState<Pick<SavedTagging, "periods" | "selected">>(EXAMPLE);
  const period = present(periods[selected], "the selected period");
  const editable = useMemo(() => isEditable(period), [period]);
  const calculate = useCallback(
    (values: Values) => viewOf(tagRows(values, period, values.actions)),
    [period],
  );
  const { form, input, result, problems } = useCalculation(EXAMPLE_VALUES, calculate);

  const { dmat, brl } = input;
  const termsAreGood = !problems.some(({ field }) => field === "dmat" || field === "brl");
  const summarising = useLiveJob(
    "summarise",
    useMemo(
      () => (periods.length > 1 && termsAreGood ? { terms: { dmat, brl }, periods } : null),
      [dmat, brl, periods, termsAreGood],
    ),
  );
  const viewing = useLiveJob(
    "view",
    useMemo(
      () => (!editable && termsAreGood ? { terms: { dmat, brl }, period } : null),
      [dmat, brl, period, editable, termsAreGood],
    ),
  );

  const summary = useMemo(() => {
    const edited = result ? summaryRow(result) : { check: "Has an error" };
    const rows = summarising.result;
    return (
      rows &&
      periods.map((each, index) => ({
        ...whenOf(each, index),
        ...(index === selected && editable ? edited : rows[index]),
      }))
    );
  }, [summarising.result, periods, selected, editable, result]);

  function current(): SavedTagging {
    const values = form.getValues();
    const actions = editable ? packActions(values.actions) : period.actions;
    const latest = actions === period.actions ? periods : periods.with(selected, { ...period, actions });
    return { dmat: values.dmat, brl: values.brl, periods: latest, selected };
  }

  function load(data: SavedTagging): void {
    setOpen(data);
    form.reset(valuesOf(data));
  }

  return {
    form,
    result: editable ? result : viewing.result,
    problems: [...problems, ...viewing.problems, ...summarising.problems],
    work: { format: FORMAT, example: EXAMPLE, current, load },
    periods,
    selected,
    select: (index) => load({ ...current(), selected: index }),
    editable,
    summary,
    summarising,
    viewing,
  };
}
