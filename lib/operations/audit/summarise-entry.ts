const MAX_FIELDS = 3;
const MAX_LENGTH = 200;
/** What tells entries of one kind apart comes first. */
const LEADING = [
  "supplierId",
  "name",
  "date",
  "reference",
  "number",
  "version",
  "refusal",
  "amountEur",
  "reason",
];
/** Hashes, ids and instants tell a reader little. */
const OPAQUE = /^[0-9a-f]{64}$|^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$|^\d{4}-\d\d-\d\dT/;

function rank(key: string): number {
  return LEADING.includes(key) ? LEADING.indexOf(key) : LEADING.length;
}

function describe(value: unknown): string | null {
  if (Array.isArray(value)) return value.length > 0 ? String(value.length) : null;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return typeof value === "string" && value !== "" && !OPAQUE.test(value) ? value : null;
}

/** An entry's first plain fields, with a list as its length, for one line of a listing. */
export function summariseEntry(data: string): string {
  let details: object;
  try {
    details = { ...(JSON.parse(data) as object) };
  } catch {
    // Only a log that was tampered with has this, and that is when it most needs to be readable.
    return data.slice(0, MAX_LENGTH);
  }
  const text = Object.entries(details)
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([key, value]) => {
      const shown = describe(value);
      return shown === null
        ? []
        : `${key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}: ${shown}`;
    })
    .slice(0, MAX_FIELDS)
    .join(" · ");
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/\p{Cs}$/u, "")}…` : text;
}
