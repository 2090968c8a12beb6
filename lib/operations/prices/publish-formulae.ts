import { DESK } from "@/lib/ledger/base/actor";
import { compareFormulae } from "@/lib/ledger/prices/compare-formulae";
import { formulaeOn } from "@/lib/ledger/prices/formulae";
import { newFormulae, storeFormulae } from "@/lib/ledger/prices/store-formulae";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { command } from "../command";
import { theRound } from "../locks";

export const publishFormulae = command({
  name: "publishFormulae",
  roles: DESK,
  input: newFormulae.extend(roundInput.shape),
  locks: theRound,
  review: () => null,
  async change({ tx, context, round, warnings, tables }, { roundId, ...input }) {
    const before = (await formulaeOn(tx, roundId, input.effectiveFrom))?.formulae ?? {};
    const stored = await storeFormulae(tx, context, round, input);
    const after = (await formulaeOn(tx, roundId, input.effectiveFrom))?.formulae ?? {};
    const compared = await compareFormulae(tx, round, context.clock.now(), { before, after });
    warnings.push(...compared.warnings);
    tables.push(...compared.tables);
    return stored;
  },
});
