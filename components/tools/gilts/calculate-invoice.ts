import type { Basis } from "@/lib/calculators/gilts/basis";
import { calcGiltDefault, type DeliveryDefault } from "@/lib/calculators/gilts/default";
import type { DeliverableList, ListEntry } from "@/lib/calculators/gilts/deliverables";
import { calcGiltEdsp, type Edsp } from "@/lib/calculators/gilts/edsp";
import { calcGiltInvoice, type Invoice } from "@/lib/calculators/gilts/invoice";
import type { Notice } from "@/lib/calculators/gilts/notice";
import { dec } from "@/lib/exact/decimal";
import { attempt, type Outcome } from "../attempt";
import { refused, renamed } from "./outcomes";
import type { Values } from "./values";

export interface GiltInvoice extends Invoice {
  entry: ListEntry;
  edsp: string;
  priceFactor: string;
}

export const NOT_LISTED = "is not on the List of Deliverable Gilts";

export function edspOf({ trades, bids, offers }: Values, notice: Notice): Outcome<Edsp> {
  const quotes = { bids: bids.map(({ price }) => price), offers: offers.map(({ price }) => price) };
  return renamed(
    attempt(() => calcGiltEdsp({ trades, ...quotes, lastTradingDay: notice.edspOnLastTradingDay })),
    (field) => field.replace(/^(bids|offers)\.\d+$/, "$&.price"),
  );
}

/** The gilt that the Seller delivers. */
export function chosenOf(values: Values, { entries }: DeliverableList, basis: Basis[]): Outcome<ListEntry> {
  const name = values.gilt || basis.find(({ cheapest }) => cheapest)?.name;
  const entry = entries.find((candidate) => candidate.deliverable && candidate.name === name);
  if (entry) return { result: entry, problems: [] };
  return refused("gilt", name ? NOT_LISTED : "must be chosen, as there is no cheapest to deliver yet");
}

export function invoiceOf(values: Values, entry: ListEntry, computed: Edsp | null): Outcome<GiltInvoice> {
  const edsp = values.edsp || computed?.edsp;
  if (!edsp) return refused("edsp", "is needed for the invoice, as the figures above give none");
  const { name, gilt, factor: ours, deliveryDays } = entry;
  const needed = (["priceFactor", "initialAccrued", "dailyAccrued"] as const).filter(
    (field) => !ours && !values[field],
  );
  const message = "is needed from the exchange, since this gilt was partly paid (term 4.01(b))";
  if (needed.length > 0) return { result: null, problems: needed.map((field) => ({ field, message })) };

  const priceFactor = values.priceFactor || (ours?.priceFactor ?? "");
  return attempt(() => {
    const invoice = calcGiltInvoice({ ...values, edsp, priceFactor, gilt, deliveryDays });
    const warnings = new Set([...invoice.warnings, ...(ours && !values.priceFactor ? ours.warnings : [])]);
    // Figures typed for one gilt stay in their fields when another is chosen.
    if (ours && !dec(priceFactor).eq(ours.priceFactor)) {
      warnings.add(
        `The Price Factor typed is not the ${ours.priceFactor} worked out for ${name}. Check that it is for this gilt.`,
      );
    }
    return { ...invoice, warnings: [...warnings], entry, edsp, priceFactor };
  });
}

export function defaultOf(
  values: Values,
  invoice: GiltInvoice,
  { closedDay }: Notice,
): Outcome<DeliveryDefault> {
  const { settlementDay, perLot: invoicingAmount, entry } = invoice;
  const lots = values.default.lots || values.lots;
  if (Number(lots) > Number(values.lots))
    return refused("default.lots", `must not be more than the ${values.lots} delivered`);
  return renamed(
    attempt(() =>
      calcGiltDefault({
        ...values.default,
        lots,
        settlementDay,
        closedDay,
        invoicingAmount,
        gilt: entry.gilt,
      }),
    ),
    (field) => `default.${field}`,
  );
}
