import type { Db } from "@/lib/platform/db";
import type { Cell } from "@/lib/rules/cells";
import { supplementalCells } from "@/lib/rules/position";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";
import { loadHoldings } from "./holdings";

export interface Qualifier {
  supplierId: string;
  name: string;
  newEntrant: boolean;
  cells: Cell[];
}

/** Section 7: who may elect in the supplemental window, and where. */
export async function loadQualifiers(
  tx: Db,
  round: LoadedRound,
  supplierIds?: string[],
): Promise<Qualifier[]> {
  const holdings = await loadHoldings(tx, round.id, round.terms.supplementalWindow.first, supplierIds);
  return (await loadParticipants(tx, round.id, supplierIds))
    .map((supplier) => ({
      supplierId: supplier.id,
      name: supplier.name,
      newEntrant: supplier.newEntrant,
      cells: supplementalCells(round.cells, supplier, holdings.get(supplier.id) ?? []),
    }))
    .filter(({ cells }) => cells.length > 0);
}
