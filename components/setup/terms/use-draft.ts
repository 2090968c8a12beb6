import { useFormContext, useWatch, type FieldPath, type FieldPathValue } from "react-hook-form";
import type { DraftValues } from "./draft-values";

type Setter = <Name extends FieldPath<DraftValues>>(
  name: Name,
  value: FieldPathValue<DraftValues, Name>,
) => void;

/** The draft as it stands in the form around the caller. */
export function useDraft(): [values: DraftValues, set: Setter] {
  const { setValue } = useFormContext<DraftValues>();
  const values = useWatch() as DraftValues;
  return [values, (name, value) => setValue(name, value, { shouldDirty: true })];
}
