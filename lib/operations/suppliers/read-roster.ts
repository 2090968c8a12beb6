import type { Problem } from "@/lib/exact/input-error";
import { UPLOAD_LIMITS } from "@/lib/files/limits";
import { FileError, type ReadOptions, type ReadResult } from "@/lib/files/read-options";
import { readSuppliers } from "@/lib/files/readers/suppliers";
import { isSameName, MAX_ROSTER_ROWS, rosterSupplier, type RosterSupplier } from "./roster";

type Named = Pick<RosterSupplier, "id" | "name">;

/** The name's first word, numbered if that is taken. */
function proposeCode(name: string, taken: Named[]): string {
  const unaccented = name.normalize("NFD").replace(/\p{M}/gu, "");
  const word = /[A-Z0-9]{2,10}/.exec(unaccented.toUpperCase())?.[0] ?? "SUPPLIER";
  let code = word;
  for (let number = 2; taken.some(({ id }) => id === code); number++) code = `${word}${number}`;
  return code;
}

/** A list of suppliers, with a code for each that has none, and held to the desk's rules for what it stores. */
export function readRoster(
  bytes: Uint8Array,
  stored: Named[],
  options: ReadOptions = {},
): ReadResult<RosterSupplier> {
  const limits = { ...UPLOAD_LIMITS.election, rows: MAX_ROSTER_ROWS };
  const { rows, ...rest } = readSuppliers(bytes, { ...options, limits });
  const [roster, problems]: [RosterSupplier[], Problem[]] = [[], []];
  for (const { code, people, ...details } of rows) {
    const [{ name }, everyone] = [details, [...stored, ...roster]];
    const id =
      code ?? everyone.find((other) => isSameName(other.name, name))?.id ?? proposeCode(name, everyone);
    const { data, error } = rosterSupplier.safeParse({
      ...details,
      id,
      people: people.map((person) => ({ role: "trader", ...person })),
    });
    if (data) roster.push(data);
    for (const { path, message } of error?.issues ?? [])
      problems.push({
        field: name,
        message: `${path[0] === "id" ? "code" : String(path.at(-1))} ${message}`,
      });
  }
  if (problems.length > 0) throw new FileError(problems, [], null, rest.drawing);
  return { rows: roster, ...rest };
}
