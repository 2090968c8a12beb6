import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { roundInput, loadOpenedRound } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { inChildProcess } from "../in-child-process";
import { operation } from "../operation";
import { loadRoundFile } from "./load-round-file";

/** A record to a line, so that the file can be searched and compared as text without being much larger. */
function layOut(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  if (Array.isArray(value) && value.length > 0)
    return `[\n${value.map((item) => inner + JSON.stringify(item)).join(",\n")}\n${indent}]`;
  if (typeof value !== "object" || value === null || Array.isArray(value) || indent.length > 4)
    return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${inner}${JSON.stringify(key)}: ${layOut(member, inner)}`,
  );
  return `{\n${members.join(",\n")}\n${indent}}`;
}

/** The file that `dc-desk verify` checks. */
export const exportRoundFile = inChildProcess(
  "exportRoundFile",
  operation({
    roles: DESK_AND_REGULATORS,
    input: roundInput,
    run: async (_context, { roundId }) => {
      const file = await snapshot(async (tx) => loadRoundFile(tx, (await loadOpenedRound(tx, roundId)).id));
      return {
        name: `${roundId}-round-file-${file.log.round.head.sequence}.json`,
        bytes: new TextEncoder().encode(`${layOut(file, "")}\n`),
      };
    },
  }),
);
