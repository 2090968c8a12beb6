// What belongs to no round: suppliers, market data and the desk's own settings.
import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { decimalText, isoDate } from "@/lib/exact/schemas";
import { SERIES } from "@/lib/rules/quotes";
import { DeskLog } from "./desk-log";
import { ofSupplier, text } from "./entry-schemas";
import { event } from "./event";
import type { LogEntry } from "./round-file";

const supplierEntry = z.object({ id: text, name: text });

const quotesEntry = z.object({
  source: text,
  quotes: z.array(
    z.object({
      date: isoDate,
      series: z.enum(SERIES),
      contract: text,
      settle: decimalText.optional(),
      bid: decimalText.optional(),
      ask: decimalText.optional(),
    }),
  ),
});

/** `days` has the hash of each day's new version. */
const poolPricesEntry = z.object({ source: text, first: text, last: text, days: z.record(text, text) });

const uploadEntry = z.object({
  uploadId: text,
  kind: text,
  files: z.array(z.object({ id: text, name: text, sha256: text })),
  added: z.int().optional(),
  changed: z.int().optional(),
});

function nameSupplier(desk: DeskLog, { id, name }: z.output<typeof supplierEntry>): void {
  desk.supplierNames.set(id, name);
}

function saveQuotes(desk: DeskLog, { source, quotes }: z.output<typeof quotesEntry>, entry: LogEntry): void {
  for (const { settle, bid, ask, ...quote } of quotes) {
    // Trailing zeros mean nothing, and the database does not keep them.
    const [s, b, a] = [settle, bid, ask].map((price) => price && dec(price).toFixed());
    desk.saveQuote({ ...quote, settle: s, bid: b, ask: a, source }, entry);
  }
}

function savePoolPrices(
  desk: DeskLog,
  { days }: z.output<typeof poolPricesEntry>,
  { sequence }: LogEntry,
): void {
  for (const [date, hash] of Object.entries(days)) desk.poolDays.push({ sequence, date, hash });
}

export const DESK_EVENTS = {
  "supplier.created": event({
    data: supplierEntry,
    says: "added the supplier {name}",
    replay: { desk: nameSupplier },
  }),
  "supplier.edited": event({
    data: supplierEntry,
    says: "edited the details of {name}",
    replay: { desk: nameSupplier },
  }),
  "supplier.deleted": event({
    data: supplierEntry.extend({ invited: z.array(text) }),
    says: "deleted the supplier {name}, which was never used",
    replay: "changes no figure",
  }),
  "supplier.retired": event({
    data: ofSupplier.extend({ reason: text }),
    says: "retired {supplierId}",
    replay: "changes no figure",
  }),
  "quotes.saved": event({
    data: quotesEntry,
    says: "saved {quotes:quote} ({source})",
    replay: { desk: saveQuotes },
  }),
  "pool-prices.saved": event({
    data: poolPricesEntry,
    says: "saved pool prices from {first} to {last} ({source})",
    replay: { desk: savePoolPrices },
  }),
  "pool-prices.withdrawn": event({
    data: poolPricesEntry,
    says: "withdrew the pool prices from {first} to {last}",
    replay: { desk: savePoolPrices },
  }),
  "upload.stored": event({
    data: uploadEntry,
    says: "stored an upload of {kind}, from {files:file}",
    replay: "changes no figure",
  }),
  "seller.updated": event({
    data: z.object({ sellerName: text, sellerAddress: text }),
    says: "set the seller's details: {sellerName}",
    replay: "changes no figure",
  }),
  "codes.required": event({
    data: z.object({}),
    says: "made authenticator codes compulsory",
    replay: "changes no figure",
  }),
  "codes.waived": event({
    data: z.object({}),
    says: "made authenticator codes optional",
    replay: "changes no figure",
  }),
};
