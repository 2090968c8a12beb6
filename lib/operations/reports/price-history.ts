import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import type { PricePoint } from "@/lib/reports/price-history-table";
import { gridEntries } from "@/lib/rules/cells";
import { operation } from "../operation";
import { readRegister } from "./register";

/** Every confirmed price, superseded ones too, by date, version and cell. */
export const getPriceHistory = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: (context, { roundId }) =>
    readRegister(context, roundId, async (tx) => {
      const pricings = await tx.pricing.findMany({
        where: { roundId },
        orderBy: [{ date: "asc" }, { version: "asc" }],
      });
      const prices = pricings.flatMap(({ date, version, reason, formulaVersion, strikes }, index) =>
        gridEntries(fromJson.strikes(strikes)).map(([cell, strike]): PricePoint => ({
          ...{ date, version, reason, formulaVersion, strike },
          ...cell,
          superseded: pricings[index + 1]?.date === date,
        })),
      );
      return { prices };
    }),
});
