import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { imbalanceInput, type ImbalanceInput } from "./input";
import { pricePeriod, type Pricing } from "./price";
import { imbalanceWorking } from "./working";

export interface ImbalanceResult
  extends
    Pick<ImbalanceInput, "settlementDate" | "settlementPeriod">,
    Pick<Pricing, "netImbalanceVolume" | "systemPrice" | "actions"> {
  working: WorkingStep[];
}

/** The imbalance price of one settlement period, under today's rules. */
export function calcImbalance(raw: unknown): ImbalanceResult {
  const pricing = pricePeriod(parseInput(imbalanceInput, raw));
  const { input, netImbalanceVolume, systemPrice, actions } = pricing;
  return {
    settlementDate: input.settlementDate,
    settlementPeriod: input.settlementPeriod,
    netImbalanceVolume,
    systemPrice,
    actions,
    working: imbalanceWorking(pricing),
  };
}
