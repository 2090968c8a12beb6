import type { IsoDate } from "@/lib/exact/dates";
import type { Context } from "@/lib/ledger/base/context";
import { loadQuotes } from "@/lib/ledger/prices/load-quotes";
import { storeQuotes } from "@/lib/ledger/prices/store-quotes";
import { transaction } from "@/lib/platform/db";
import { instrumentKey } from "@/lib/rules/quotes";
import { sampleQuotes } from "@/lib/sample-data/market";

/** Quotes that someone has already entered stay as they are. */
export function storeSampleQuotes(context: Context, date: IsoDate): Promise<unknown> {
  return transaction(async (tx) => {
    const entered = new Set((await loadQuotes(tx, [date])).map(instrumentKey));
    const missing = sampleQuotes(date).filter((quote) => !entered.has(instrumentKey(quote)));
    return storeQuotes(tx, context, missing, "Sample: invented fuel prices, with the ECB's rates");
  });
}
