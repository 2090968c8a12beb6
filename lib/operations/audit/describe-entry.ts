import { isIsoDate } from "@/lib/exact/dates";
import { decimalProblem } from "@/lib/exact/decimal";
import { formatCount, formatDay, formatEur } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import { REFUSAL_NAMES } from "@/lib/rules/explain";
import { findEvent } from "@/lib/verify/events";

const MAX_LENGTH = 200;
const FIELD = /\{(\w+)(?::([\w ]+))?\}/g;
const REFUSALS = new Map<string, string>(Object.entries(REFUSAL_NAMES));

interface Entry {
  actorName: string;
  action: string;
  data: string;
}

/** "letters.accepted" as "Letters accepted". */
export function actionName(action: string): string {
  return action.replace(/[.-]/g, " ").replace(/^./, (first) => first.toUpperCase());
}

function fieldsOf(data: string): Map<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(data) as object));
  } catch {
    // Only a log that was tampered with has this, and it must still be readable.
    return new Map();
  }
}

function shortened(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/\p{Cs}$/u, "")}…` : text;
}

/** One sentence on an entry. `supplierNames` are by id. */
export function describeEntry(
  { actorName, action, data }: Entry,
  supplierNames: Map<string, string>,
): string {
  const fields = fieldsOf(data);
  function shown(key: string, noun?: string): string {
    const value = fields.get(key);
    if (noun) return formatCount(Array.isArray(value) ? value.length : Number(value ?? 0), noun);
    if (typeof value !== "string") return typeof value === "number" ? String(value) : "";
    if (key === "supplierId") return supplierNames.get(value) ?? value;
    if (key === "refusal") return REFUSALS.get(value)?.toLowerCase() ?? value;
    if (key.endsWith("Eur") && !decimalProblem(value)) return formatEur(value);
    return isIsoDate(value) ? formatDay(value) : shortened(value);
  }
  const template = findEvent(action)?.says;
  const deed = template
    ?.replace(/\[(.*?)\]/g, (_, part: string) =>
      [...part.matchAll(FIELD)].every(([, key = ""]) => shown(key)) ? part : "",
    )
    .replace(FIELD, (_, key: string, noun?: string) => shown(key, noun));
  const reason = shown("reason");
  return `${actorName} ${deed?.replace(/\.$/, "") ?? `recorded “${actionName(action)}”`}.${reason && ` Reason: ${reason}`}`;
}

export async function loadEntryDescriber(tx: Db): Promise<(entry: Entry) => string> {
  const suppliers = await tx.supplier.findMany({ select: { id: true, name: true } });
  const names = new Map(suppliers.map(({ id, name }) => [id, name]));
  return (entry) => describeEntry(entry, names);
}
