import { useLayoutEffect, useMemo, useRef, useState } from "react";
import {
  useForm,
  useWatch,
  type DefaultValues,
  type FieldValues,
  type Path,
  type UseFormReturn,
} from "react-hook-form";
import { attempt, type Outcome } from "./attempt";
import { withoutBlankRows } from "./blank-rows";
import type { Marking } from "./mark-views";
import { marksOf } from "./marks";
import {
  broughtBack,
  edited,
  traced,
  vouchedFor,
  without,
  type Inputs,
  type Saved,
  type Traced,
} from "./origins";
import type { SaveFormat } from "./saved-work";

/** The work on screen, as the frame saves, reopens and resets it. */
export interface ToolWork<Data> {
  format: SaveFormat<Saved<Data>>;
  example: Data;
  current: () => Traced<Data>;
  load: (data: Saved<Data>) => void;
  /** The name under which the tab keeps it, if not the format's id. */
  keptAs?: string;
}

export interface Calculator<Values, Result> {
  example: Values;
  inputs: Inputs<Values>;
  /** The tables in which a row's place says what it is for. */
  numbered?: string[];
  /** Runs on every change, without the blank rows. The fields of its InputError are the form's names. */
  calculate: (input: Values) => Result;
}

export interface Tool<Values extends FieldValues, Result> extends Outcome<Result> {
  form: UseFormReturn<Values>;
  /** What was calculated: the form's values without their blank rows. */
  input: Traced<Values>;
  marking: Marking;
  work: ToolWork<Values>;
}

/** Origins stay out of the form, which copies all that it holds at each key. */
function formValues<Values>({ origins: _origins, ...values }: Traced<Values>): Values {
  return structuredClone(values) as Values;
}

/** A form that recomputes as one types, and whose figures follow their inputs. Keep `calculate` the same between renders. */
export function useCalculation<Values extends FieldValues, Result>(
  { example, inputs, numbered, calculate }: Calculator<Values, Result>,
  start = example,
): Omit<Tool<Values, Result>, "work"> & Pick<ToolWork<Values>, "current" | "load"> {
  const form = useForm<Values>({ defaultValues: start as DefaultValues<Values> });
  const typed = useWatch({ control: form.control }) as Values;
  const [state, setState] = useState(() => ({ typed, work: traced(inputs, example, start), moved: {} }));
  // Settled before anything is drawn, so that no result ever shows from a figure that is about to go.
  if (typed !== state.typed) {
    const copy = structuredClone(typed);
    const work = edited(inputs, state.work, copy);
    const moved = Object.entries(work).filter(([field, value]) => field in copy && value !== copy[field]);
    setState({ typed, work, moved: Object.fromEntries(moved) });
  }
  const { work, moved } = state;
  // A file may take long enough to read for the user to type meanwhile.
  const latest = useRef(work);
  useLayoutEffect(() => {
    latest.current = work;
    for (const [field, value] of Object.entries(moved))
      form.setValue(field as Path<Values>, structuredClone(value) as never);
  }, [form, work, moved]);

  function load(data: Saved<Values>): void {
    const next = traced(inputs, example, data);
    latest.current = next;
    setState((before) => ({ typed: before.typed, work: next, moved: {} }));
    form.reset(formValues(next));
  }

  const { marks, ...outcome } = useMemo(() => {
    const { input, place } = withoutBlankRows(work, numbered);
    const { result, problems } = attempt(() => calculate(input));
    return { input, result, problems: problems.map(place), marks: marksOf(inputs, work) };
  }, [work, inputs, numbered, calculate]);
  const marking: Marking = {
    marks,
    clearExample: (names) => load(without(inputs, work, "example", names)),
    vouchFor: (names) => load(vouchedFor(inputs, work, names)),
    bringBack: (names) => load(broughtBack(inputs, work, names)),
  };
  return { ...outcome, form, marking, current: () => latest.current, load };
}

/** A calculation whose saved work is its form's values. */
export function useTool<Values extends FieldValues, Result>(
  format: SaveFormat<Saved<Values>>,
  calculator: Calculator<Values, Result>,
  start?: Values,
): Tool<Values, Result> {
  const { current, load, ...calculation } = useCalculation(calculator, start);
  return { ...calculation, work: { format, example: calculator.example, current, load } };
}
