import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { typedText } from "@/lib/exact/schemas";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { roundInput, loadOpenedRound } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { heldHash, verifyRound } from "@/lib/verify/verify-round";
import { inChildProcess } from "../in-child-process";
import { operation } from "../operation";
import { loadRoundFile } from "./load-round-file";

function readHashes(pasted: string): string[] {
  return pasted
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((word) => {
      const { data, error } = heldHash.safeParse(word);
      if (error)
        throw InputError.at("hashes", `"${word.slice(0, 70)}" ${z.flattenError(error).formErrors.join()}`);
      return data;
    });
}

/** The check that `dc-desk verify` makes, on the file that a download would give now. It stores nothing. */
export const checkRound = inChildProcess(
  "checkRound",
  operation({
    roles: DESK_AND_REGULATORS,
    input: roundInput.extend({ hashes: typedText(20_000).default("") }),
    run: async (_context, { roundId, hashes }) => {
      const held = readHashes(hashes);
      return verifyRound(
        await snapshot(async (tx) => loadRoundFile(tx, (await loadOpenedRound(tx, roundId)).id)),
        held,
      );
    },
  }),
);
