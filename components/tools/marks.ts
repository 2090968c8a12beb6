// What the user must be told about where a calculator's figures came from.
import { groupBy } from "@/lib/exact/collections";
import { isIsoDate } from "@/lib/exact/dates";
import { formatDate } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import { isEmpty } from "./field-values";
import { originOf, type Inputs, type Origin, type Traced } from "./origins";

export interface Mark {
  kind: "example" | "stale" | "put-by" | "file";
  /** The inputs that it is about. */
  names: string[];
  text: string;
}

/** A result may not be the user's own while one of these stands. */
export function isWarning({ kind }: Mark): boolean {
  return kind === "example" || kind === "stale";
}

export function warningsIn(marks: Mark[]): string[] {
  return marks.filter(isWarning).map(({ text }) => text);
}

/** An export carries the warnings, under its first table. */
export function withMarks(tables: Table[], marks: Mark[]): Table[] {
  const warnings = warningsIn(marks);
  return tables.map((table, index) =>
    index === 0 && warnings.length > 0
      ? { ...table, note: [table.note ?? [], warnings].flat().join(" ") }
      : table,
  );
}

function readable(heldFor = ""): string {
  return heldFor.replace(/\d{4}-\d\d-\d\d/g, (day) => (isIsoDate(day) ? formatDate(day) : day));
}

function listed(labels: string[]): string {
  return [labels.slice(0, -1).join(", "), labels.at(-1)].filter(Boolean).join(" and ");
}

export function marksOf<Values extends object>(inputs: Inputs<Values>, work: Traced<Values>): Mark[] {
  const all = Object.entries(inputs).map(([name, input]) => {
    const origin = originOf(work, name);
    const isFilled = !isEmpty(work, input.fields);
    const isStale = isFilled && (input.heldFor?.(work) ?? origin.heldFor) !== origin.heldFor;
    return { name, input, origin, isFilled, isStale, needsMark: input.needsMark?.(work) ?? true };
  });
  const isOwn = ({ from, unedited, putBy }: Origin, isFilled: boolean): boolean =>
    from === "example" ? unedited !== undefined : isFilled || putBy !== undefined;
  const isMixed = all.some(({ origin, isFilled }) => isOwn(origin, isFilled));

  const found = all.flatMap(({ name, input: { label }, origin, isFilled, isStale, needsMark }) => {
    const leads: [Mark["kind"], string | false][] = [
      [
        "example",
        isMixed && needsMark && isFilled && origin.from === "example" && "Still the worked example's",
      ],
      ["stale", isStale && needsMark && `Given for ${readable(origin.heldFor)}`],
      ["put-by", origin.putBy !== undefined && `Given for ${readable(origin.putBy)}, so not used here`],
      ["file", isFilled && origin.from === "file" && `From ${origin.file}`],
    ];
    return leads.flatMap(([kind, lead]) => (lead ? { kind, lead, name, label } : []));
  });
  return [...groupBy(found, ({ lead }) => lead)].flatMap(([lead, own]) =>
    own[0]
      ? {
          kind: own[0].kind,
          names: own.map(({ name }) => name),
          text: `${lead}: ${listed(own.map(({ label }) => label))}.`,
        }
      : [],
  );
}
