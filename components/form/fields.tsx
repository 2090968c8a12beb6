"use client";

import { useId, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { useFormContext, type UseFormRegisterReturn } from "react-hook-form";
import { asPrinted } from "./as-printed";
import { FieldError, useFieldError } from "./problems";

interface FieldProps {
  /** The dotted path in the form's values, which is also the `field` of a Problem. */
  name: string;
  label: string;
  hint?: ReactNode;
}

interface Control extends UseFormRegisterReturn {
  id: string;
  "data-label": string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

/** Ties a control to the form around it, and to its error. */
function useControl(
  name: string,
  label: string,
  setValueAs?: (typed: unknown) => unknown,
): { control: Control; error: ReactElement } {
  const id = useId();
  const error = useFieldError(name);
  const { register } = useFormContext();
  return {
    control: {
      ...register(name, { setValueAs }),
      id,
      "data-label": label,
      "aria-invalid": error !== "",
      "aria-describedby": `${id}-hint ${id}-error`,
    },
    error: <FieldError id={`${id}-error`} error={error} />,
  };
}

function Labelled({
  id,
  label,
  hint,
  children,
}: Omit<FieldProps, "name"> & { id: string; children: ReactNode }): ReactElement {
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {children}
      <Hint id={id}>{hint}</Hint>
    </div>
  );
}

function Hint({ id, children }: { id: string; children: ReactNode }): ReactElement {
  return (
    <span id={`${id}-hint`} className="text-muted block text-xs empty:hidden">
      {children}
    </span>
  );
}

type TextFieldProps = FieldProps &
  Omit<ComponentProps<"input">, "name"> & {
    /** A decimal stays text; a whole number is sent as a number. */
    number?: "decimal" | "whole";
  };

export function TextField({ name, label, hint, number, ...input }: TextFieldProps): ReactElement {
  function asNumber(typed: unknown): unknown {
    const value = asPrinted(typed, label);
    // Text that is no whole number is sent as typed, so that the schema's message names it.
    return number === "whole" && /^\s*-?\d+\s*$/.test(String(value)) ? Number(value) : value;
  }
  const { control, error } = useControl(name, label, number && asNumber);
  return (
    <Labelled id={control.id} label={label} hint={hint}>
      <input
        className={`input ${number ? "text-right" : ""}`}
        autoComplete="off"
        inputMode={number && "decimal"}
        {...input}
        {...control}
      />
      {error}
    </Labelled>
  );
}

/** A number in a table, unless `isText`, whose row and column headings stand for its label. */
export function CellField({
  name,
  label,
  unit = label,
  isText,
  ...input
}: Omit<TextFieldProps, "hint" | "number"> & { unit?: string; isText?: boolean }): ReactElement {
  const { control, error } = useControl(name, label, (typed) => (isText ? typed : asPrinted(typed, unit)));
  return (
    <>
      <input
        className="input text-right max-sm:px-1 max-sm:tracking-tighter"
        aria-label={label}
        autoComplete="off"
        inputMode="decimal"
        {...input}
        {...control}
      />
      {error}
    </>
  );
}

export function TextArea({ name, label, hint, rows = 3 }: FieldProps & { rows?: number }): ReactElement {
  const { control, error } = useControl(name, label);
  return (
    <Labelled id={control.id} label={label} hint={hint}>
      <textarea className="input" rows={rows} {...control} />
      {error}
    </Labelled>
  );
}

export function SelectField({
  name,
  label,
  hint,
  options,
}: FieldProps & { options: [value: string, label: string][] }): ReactElement {
  const { control, error } = useControl(name, label);
  return (
    <Labelled id={control.id} label={label} hint={hint}>
      <select className="input" {...control}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
      {error}
    </Labelled>
  );
}

/** Without `value` it gives true or false. Several with one name give the list of their values. */
export function Checkbox({ name, label, hint, value }: FieldProps & { value?: string }): ReactElement {
  const { control, error } = useControl(name, label);
  return (
    <div className="flex min-h-6 items-start gap-2">
      <input type="checkbox" className="accent-accent size-5 shrink-0" value={value} {...control} />
      <div className="min-w-0">
        <label htmlFor={control.id}>{label}</label>
        <Hint id={control.id}>{hint}</Hint>
        {error}
      </div>
    </div>
  );
}

/** Fields side by side, as many as fit. */
export function FieldRow({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,11rem),1fr))] gap-3">{children}</div>
  );
}
