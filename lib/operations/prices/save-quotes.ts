import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { quoteSchema, storeQuotes } from "@/lib/ledger/prices/store-quotes";
import { command } from "../command";

const SOURCE = "Entered by the desk";

export const saveQuotes = command({
  name: "saveQuotes",
  roles: DESK,
  input: z.object({ quotes: z.array(quoteSchema).max(1000) }),
  locks: () => ({ quotes: true }),
  change: ({ tx, context }, { quotes }) => storeQuotes(tx, context, quotes, SOURCE),
});

/** For a form, whose errors need a name for each quote. The keys mean nothing else. */
export const saveTypedQuotes = command({
  name: "saveTypedQuotes",
  roles: DESK,
  input: z.object({ quotes: z.record(z.string(), quoteSchema) }),
  locks: () => ({ quotes: true }),
  change: ({ tx, context }, { quotes }) => storeQuotes(tx, context, Object.values(quotes), SOURCE),
});
