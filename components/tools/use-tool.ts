import { useMemo } from "react";
import { useForm, useWatch, type DefaultValues, type FieldValues, type UseFormReturn } from "react-hook-form";
import { attempt, type Outcome } from "./attempt";
import { withoutBlankRows } from "./blank-rows";
import type { SaveFormat } from "./saved-work";

/** The work on screen, as the frame saves, reopens and resets it. */
export interface Work<Data> {
  format: SaveFormat<Data>;
  example: Data;
  current: () => Data;
  load: (data: Data) => void;
  /** The name under which the tab keeps it, if not the format's id. */
  keptAs?: string;
}

export interface ToolDefinition<Values, Result> extends SaveFormat<Values> {
  example: Values;
  /** Runs on every change, without the blank rows. The fields of its InputError are the form's names. */
  calculate: (input: Values) => Result;
}

export interface Tool<Values extends FieldValues, Result> extends Outcome<Result> {
  form: UseFormReturn<Values>;
  /** What was calculated: the form's values without their blank rows. */
  input: Values;
  work: Work<Values>;
}

/** A form that recomputes as one types. Keep `calculate` the same between renders. */
export function useCalculation<Values extends FieldValues, Result>(
  example: Values,
  calculate: (input: Values) => Result,
): Omit<Tool<Values, Result>, "work"> {
  const form = useForm<Values>({ defaultValues: example as DefaultValues<Values> });
  const values = useWatch({ control: form.control }) as Values;
  return useMemo(() => {
    const { input, place } = withoutBlankRows(values);
    const { result, problems } = attempt(() => calculate(input));
    return { form, input, result, problems: problems.map(place) };
  }, [form, values, calculate]);
}

/** A calculation whose saved work is its form's values. */
export function useTool<Values extends FieldValues, Result>({
  example,
  calculate,
  ...format
}: ToolDefinition<Values, Result>): Tool<Values, Result> {
  const calculation = useCalculation(example, calculate);
  const { form } = calculation;
  const work = {
    format,
    example,
    current: (): Values => structuredClone(form.getValues()),
    load: (data: Values): void => form.reset(data),
  };
  return { ...calculation, work };
}
