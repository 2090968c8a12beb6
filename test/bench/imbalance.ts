import { calcImbalance } from "@/lib/calculators/imbalance/calc";
import { seeded } from "@/test/support/seeded";
import { overlappingActions, timeTenfold } from "./tagging";

/** The dearest offers are flagged and the system is short, so that some are repriced and PAR reaches them. */
function period(count: number) {
  const random = seeded(count + 1);
  const actions = overlappingActions(count).map(({ id, volume, price }) => ({
    id,
    volume: Number(volume) > 0 ? (Number(volume) * 3).toFixed(3) : volume,
    price: random() < 0.01 ? null : price,
    soFlag: Number(price) > 80 || random() < 0.2,
    cadlFlag: random() < 0.03,
    storProviderFlag: random() < 0.01,
    transmissionLossMultiplier: (0.97 + random() * 0.05).toFixed(7),
  }));
  return { marketPrice: "45", reserveScarcityPrice: "60", actions };
}

export async function benchImbalance() {
  const [imbalance10kMs, imbalance100kMs] = await timeTenfold(period, calcImbalance);
  return { imbalanceGrowth: imbalance100kMs / imbalance10kMs, imbalance10kMs, imbalance100kMs };
}
