import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import { PRODUCTS, type Product, type Quarter } from "@/lib/rules/cells";
import type { SupplierContract } from "@/lib/settlement/statements";
import { conflict } from "../base/errors";

interface Wanted {
  roundId?: string;
  quarter?: Quarter;
  supplierId?: string;
}

/** The live trades that have a strike, and the first day of any that has none yet. */
export async function loadContracts(
  tx: Db,
  where: Wanted,
): Promise<{ contracts: SupplierContract[]; unconfirmedOn: string | null }> {
  const trades = await tx.trade.findMany({
    where: { ...where, mw: { gt: 0 } },
    orderBy: [{ date: "asc" }, { id: "asc" }],
    include: { letters: { where: { supersededAt: null }, select: { strikeEur: true } } },
  });
  return {
    contracts: trades.flatMap(({ id, supplierId, product, quarter, mw, letters }) =>
      letters.map(({ strikeEur }) => ({
        id,
        supplierId,
        product: product as Product,
        quarter,
        mw: mw.toFixed(3),
        strike: strikeEur.toFixed(2),
      })),
    ),
    unconfirmedOn: trades.find(({ letters }) => letters.length === 0)?.date ?? null,
  };
}

export async function loadAllContracts(tx: Db, where: Wanted): Promise<SupplierContract[]> {
  const { contracts, unconfirmedOn } = await loadContracts(tx, where);
  if (unconfirmedOn)
    throw conflict(`The trades of ${formatDay(unconfirmedOn)} have no strikes yet. Confirm that day first.`);
  return contracts;
}

/** Over every round's trades in a quarter, weighted by MW. */
export async function loadMeanStrikes(
  tx: Db,
  quarter: Quarter,
): Promise<{ product: Product; strike: DecimalText }[]> {
  const { contracts } = await loadContracts(tx, { quarter });
  return PRODUCTS.flatMap((product) => {
    const own = contracts.filter((contract) => contract.product === product);
    const value = sum(own.map(({ mw, strike }) => dec(mw).times(strike)));
    return own.length === 0 ? [] : { product, strike: fixed(value.div(sum(own.map(({ mw }) => mw))), 2) };
  });
}
