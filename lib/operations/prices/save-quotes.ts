import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { quoteSchema, storeQuotes } from "@/lib/ledger/prices/store-quotes";
import { transaction } from "@/lib/platform/db";
import { operation } from "../operation";

export const saveQuotes = operation({
  roles: DESK,
  input: z.object({ quotes: z.array(quoteSchema).max(1000) }),
  run: (context, { quotes }) => transaction((tx) => storeQuotes(tx, context, quotes, "Entered by the desk")),
});

/** For a form, whose errors need a name for each quote. The keys mean nothing else. */
export const saveTypedQuotes = operation({
  roles: DESK,
  input: z.object({ quotes: z.record(z.string(), quoteSchema) }),
  run: (context, { quotes }) => saveQuotes(context, { quotes: Object.values(quotes) }),
});
