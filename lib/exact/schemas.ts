import { z } from "zod";
import { isIsoDate } from "./dates";
import { dec, decimalProblem, isZero, MAX_DIGITS } from "./decimal";
import { InputError } from "./input-error";
import { irishInstant } from "./irish-time";

/** Trailing zeros never matter, so they must not take a figure past the limit on digits. */
function withoutPadding(text: string): string {
  return text.length > MAX_DIGITS && /^[+-]?\d*\.\d+$/.test(text) ? dec(text).toFixed() : text;
}

/** A decimal as text. A JSON number is taken as the shortest decimal that it stands for. */
export const decimalText = z
  .union([z.string(), z.number()], {
    error: (issue) => (issue.input === undefined ? "is required" : "must be a number, such as 12.5"),
  })
  .transform((value, context): string => {
    const text = typeof value === "number" ? dec(value).toFixed() : withoutPadding(value.trim());
    const message = text === "" ? "is required" : decimalProblem(text);
    if (message === null) return text;
    context.addIssue({ code: "custom", message });
    return z.NEVER;
  });

export const nonNegativeDecimal = decimalText.refine(
  (text) => !text.startsWith("-") || isZero(text),
  "must not be negative",
);
export const positiveDecimal = decimalText.refine((text) => dec(text).gt(0), "must be above zero");

export const isoDate = z.string().refine(isIsoDate, { error: "must be a date, as YYYY-MM-DD", abort: true });

export const isoInstant = z.iso.datetime({
  offset: true,
  error: "must be a time with its zone, such as 2011-06-27T08:00:00Z",
  abort: true,
});

/** An instant with its zone, or an Irish wall-clock time as a date-and-time field gives it. */
export const irishOrZonedInstant = z.iso
  .datetime({ offset: true, local: true, error: "must be a date and a time", abort: true })
  .refine((text) => isIsoDate(text.slice(0, 10)), { error: "must be a date and a time", abort: true })
  .transform((text) =>
    /(Z|[+-]\d\d:\d\d)$/.test(text) ? new Date(text) : irishInstant(text.slice(0, 10), text.slice(11)),
  );

export const timeOfDay = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, { error: "must be a time, as HH:MM", abort: true });

/** Text that a person types. Postgres cannot store NUL or half of a surrogate pair. */
export function typedText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `must have at most ${maxLength} characters`)
    .refine((text) => !/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(text), "must not contain control characters");
}

export function requiredText(maxLength: number): z.ZodString {
  return typedText(maxLength).min(1, "is required");
}

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is required";
  const type = issue.code === "invalid_type" ? TYPE_NAMES[issue.expected] : undefined;
  return type && `must be ${type}`;
}

/** Checks input against a schema, and throws an InputError that names every field at fault. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { error: plainMessage });
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map((issue) => ({
      field: issue.path.map(String).join("."),
      message: issue.code === "invalid_key" ? (issue.issues[0]?.message ?? issue.message) : issue.message,
    })),
  );
}
