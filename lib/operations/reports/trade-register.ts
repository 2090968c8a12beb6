import { z } from "zod";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { LIVE, loadTrades } from "@/lib/ledger/positions/trades";
import { operation } from "../operation";
import { narrowing, narrowingInput, readRegister } from "./register";

/** Every trade of a closed day, by date and id. With `latest`, only that many of the last. */
export const getTradeRegister = operation({
  roles: DESK_AND_REGULATORS,
  input: narrowingInput.extend({ latest: z.int().min(1).optional() }),
  run: (context, { latest, ...input }) =>
    readRegister(context, input.roundId, async (tx) => {
      const where = { ...LIVE, ...(await narrowing(tx, input)) };
      const count = await tx.trade.count({ where });
      const page = latest && count > latest ? { skip: count - latest, take: latest } : undefined;
      return { count, trades: await loadTrades(tx, where, page) };
    }),
});
