// Where each of a calculator's figures came from, and what becomes of it when the day, quarter or gilt changes.
import { z } from "zod";
import { blanked, figuresIn, isEmpty, isSame, withoutFigures } from "./field-values";

/** Fields that are given together, and hold for the same thing. */
export interface Input<Values> {
  /** As it reads in a list: "the coal quotes". */
  label: string;
  /** Names in the form. "table.column" is that column in every row. */
  fields: string[];
  /** What the figures are for, such as a day. Null while that is half typed, when there is no result either. */
  heldFor?: (values: Values) => string | null;
  /** When that changes, the figures stay and are marked. Otherwise they are put by, so their fields must be whole. */
  stays?: true;
  /** False while no result rests on it, or for figures that the example only borrows from a rulebook. */
  needsMark?: (values: Values) => boolean;
}
export type Inputs<Values> = Record<string, Input<Values>>;

const source = z.object({
  from: z.enum(["example", "file", "typed"]),
  file: z.string().optional(),
  /** Once the example's figures have been edited, those that are left. */
  unedited: z.array(z.string()).optional(),
});
const text = z.string();
const fields = z.record(text, z.union([text, z.array(z.record(text, text)), z.record(text, text)]));
const origin = source.extend({
  heldFor: text.optional(),
  /** The figures for other days, quarters or gilts, by what each is for. */
  others: z.record(text, source.extend({ fields })).default({}),
  /** While the fields are blank because their figures were put by: what those were for. */
  putBy: text.optional(),
});
export type Origin = z.output<typeof origin>;
export type Fields = z.output<typeof fields>;

/** By the input's name. Work that was saved without them gets them from `traced`. */
export const originsSchema = z.record(text, origin).optional();
export type Saved<Values> = Values & { origins?: Record<string, Origin> };
export type Traced<Values> = Values & { origins: Record<string, Origin> };

const TYPED: Origin = { from: "typed", others: {} };

export function originOf(work: Traced<object>, name: string): Origin {
  return work.origins[name] ?? TYPED;
}

function withOrigin<Values>(work: Traced<Values>, name: string, next: Origin): Traced<Values> {
  return { ...work, origins: { ...work.origins, [name]: next } };
}

/** Takes each input in turn, since what one is held for may rest on an earlier one. */
function change<Values extends object>(
  inputs: Inputs<Values>,
  work: Traced<Values>,
  step: (work: Traced<Values>, origin: Origin, input: Input<Values>, name: string) => [Values, Origin] | null,
): Traced<Values> {
  return Object.entries(inputs).reduce((current, [name, input]) => {
    const changed = step(current, originOf(current, name), input, name);
    return changed ? withOrigin({ ...current, ...changed[0] }, name, changed[1]) : current;
  }, work);
}

/** Puts by the figures that were for something else, and brings back any that are for this. */
function settled<Values extends object>(inputs: Inputs<Values>, all: Traced<Values>): Traced<Values> {
  return change(inputs, all, (work, old, input) => {
    const heldFor = input.heldFor?.(work) ?? old.heldFor;
    if (heldFor === undefined || heldFor === old.heldFor) return null;
    const wasEmpty = isEmpty(work, input.fields);
    if (old.heldFor === undefined || (input.stays && wasEmpty)) return [work, { ...old, heldFor }];
    if (input.stays) return null;

    const { [old.heldFor]: _replaced, ...others } = old.others;
    const own = Object.fromEntries(
      input.fields.map((field) => [field, work[field as keyof Values]]),
    ) as Fields;
    const { from, file, unedited } = old;
    if (!wasEmpty) others[old.heldFor] = { from, file, unedited, fields: own };
    const found = others[heldFor];
    const emptied = blanked(work, input.fields);
    if (!found) return [emptied, { ...TYPED, heldFor, others, putBy: wasEmpty ? old.putBy : old.heldFor }];
    const { fields: kept, ...keptSource } = found;
    return [
      { ...emptied, ...kept },
      { ...keptSource, heldFor, others },
    ];
  });
}

/** Work as it is opened. An input of unknown origin is the example's if it is the same, and otherwise typed. */
export function traced<Values extends object>(
  inputs: Inputs<Values>,
  example: Values,
  saved: Saved<Values>,
): Traced<Values> {
  const origins = Object.entries(inputs).map(([name, input]): [string, Origin] => [
    name,
    saved.origins?.[name] ?? { ...TYPED, from: isSame(saved, example, input.fields) ? "example" : "typed" },
  ]);
  return settled(inputs, { ...saved, origins: Object.fromEntries(origins) });
}

/** The work after the user has changed some of its fields. */
export function edited<Values extends object>(
  inputs: Inputs<Values>,
  before: Traced<Values>,
  typed: Partial<Values>,
): Traced<Values> {
  const after = { ...before, ...typed, origins: before.origins };
  const noted = change(inputs, after, (work, old, input) => {
    if (isSame(before, after, input.fields)) return null;
    const now = new Set(figuresIn(after, input.fields));
    const earlier = old.from === "example" ? (old.unedited ?? figuresIn(before, input.fields)) : [];
    const unedited = earlier.filter((figure) => now.has(figure));
    const heldFor = input.stays ? undefined : old.heldFor;
    const next = { ...TYPED, heldFor, others: old.others };
    return [work, unedited.length > 0 ? { ...next, from: "example", unedited } : next];
  });
  return settled(inputs, noted);
}

/** The work with a file's values. They replace each input that they touch, with all that was put by for it. */
export function fromFile<Values extends object>(
  inputs: Inputs<Values>,
  before: Traced<Values>,
  file: string,
  values: Partial<Values>,
): Traced<Values> {
  const read = change(inputs, { ...before, ...values }, (work, _old, input) =>
    input.fields.some((field) => (field.split(".")[0] ?? "") in values)
      ? [work, { from: "file", file, others: {} }]
      : null,
  );
  return settled(inputs, read);
}

/** The same for a file that has some inputs for many days or quarters: by input, and then by what each is for. */
export function fromFileOfMany<Values extends object>(
  inputs: Inputs<Values>,
  before: Traced<Values>,
  file: string,
  byInput: Record<string, Record<string, Fields>>,
): Traced<Values> {
  const read = change(inputs, before, (work, _old, input, name) => {
    const entries = Object.entries(byInput[name] ?? {}).map(
      ([key, given]) => [key, { from: "file" as const, file, fields: given }] as const,
    );
    // Held for nothing yet, so that settling takes the right entry.
    const next = { ...TYPED, heldFor: "", others: Object.fromEntries(entries) };
    return name in byInput ? [blanked(work, input.fields), next] : null;
  });
  return settled(inputs, read);
}

/** Takes out of the named inputs all that came from there, whether it is in their fields or put by. */
export function without<Values extends object>(
  inputs: Inputs<Values>,
  before: Traced<Values>,
  from: Origin["from"],
  names = Object.keys(inputs),
): Traced<Values> {
  const cleared = change(inputs, before, (work, old, input, name) => {
    if (!names.includes(name)) return null;
    const others = Object.fromEntries(Object.entries(old.others).filter(([, kept]) => kept.from !== from));
    if (old.from === from) {
      const emptied = old.unedited ? withoutFigures(work, old.unedited) : blanked(work, input.fields);
      return [emptied, { ...TYPED, heldFor: old.heldFor, others }];
    }
    return [work, { ...old, others, putBy: old.putBy && old.putBy in others ? old.putBy : undefined }];
  });
  return settled(inputs, cleared);
}

/** The user says that the named inputs are right as they stand. */
export function vouchedFor<Values extends object>(
  inputs: Inputs<Values>,
  before: Traced<Values>,
  names: string[],
): Traced<Values> {
  const vouched = change(inputs, before, (work, { others }, _input, name) =>
    names.includes(name) ? [work, { ...TYPED, others }] : null,
  );
  return settled(inputs, vouched);
}

/** The user says that what the named inputs last put by holds here too. */
export function broughtBack<Values extends object>(
  inputs: Inputs<Values>,
  before: Traced<Values>,
  names: string[],
): Traced<Values> {
  const brought = change(inputs, before, (work, { heldFor, others, putBy = "" }, input, name) => {
    const kept = others[putBy];
    if (!kept || !names.includes(name)) return null;
    const values = { ...work, ...kept.fields };
    const next = { ...TYPED, heldFor, others };
    if (kept.from !== "example") return [values, next];
    return [values, { ...next, from: "example", unedited: kept.unedited ?? figuresIn(values, input.fields) }];
  });
  return settled(inputs, brought);
}

/** For figures that were restated, as in another unit: they come from where they did before. */
export function restated<Values extends object>(
  work: Traced<Values>,
  name: string,
  values: Partial<Values>,
  { fields: own }: Input<Values>,
): Traced<Values> {
  const [old, next] = [originOf(work, name), { ...work, ...values }];
  return withOrigin(next, name, { ...old, unedited: old.unedited && figuresIn(next, own) });
}
