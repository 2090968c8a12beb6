import type { Table } from "@/lib/files/table";
import { writePdf } from "@/lib/files/write-pdf";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { loadLetterhead } from "@/lib/ledger/rounds/letterhead";
import { roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { hasCell, PRODUCTS, quarterName } from "@/lib/rules/cells";
import { DECLARATION } from "@/lib/rules/explain";
import { productLabel, quartersOf } from "@/lib/rules/terms";
import { operation } from "../operation";

function blankGrid({ cells, terms }: LoadedRound): Table {
  const quarters = quartersOf(cells);
  return {
    title: "",
    note: "Write a whole percentage for each product and quarter that you elect. Leave the others blank.",
    columns: [
      { key: "product", label: "Product" },
      ...quarters.map((quarter) => ({ key: quarter, label: `${quarterName(quarter)} (%)` })),
    ],
    rows: PRODUCTS.filter((product) => cells.some((cell) => cell.product === product)).map((product) => ({
      product: productLabel(product, terms.products[product]),
      ...Object.fromEntries(
        quarters.map((quarter) => [quarter, hasCell(cells, { product, quarter }) ? null : "n/a"]),
      ),
    })),
  };
}

/** Appendix 1, with the supplier's details filled in, for a day on which it must fax or email. */
export const getSubscriptionForm = operation({
  roles: SUPPLIERS,
  input: roundInput,
  run: async (context, { roundId }) => {
    const { round, participant } = await loadOwnRound(db(), context, roundId);
    const supplier = await db().supplier.findUniqueOrThrow({ where: { id: participant.id } });
    const { sellerFacsimile, sellerEmail } = await db().installation.findFirstOrThrow();
    const { opens, closes } = round.terms.electionHours;
    const bytes = await writePdf({
      ...(await loadLetterhead(db())),
      title: "Daily DC Supplier Subscription Form",
      subtitle: `${round.name}. Subscription Rules, Appendix 1`,
      issuedAt: context.arrivedAt.toISOString(),
      blocks: [
        {
          type: "facts",
          facts: [
            ["Send by fax to", sellerFacsimile || "Ask the seller's desk"],
            ["Or by email to", sellerEmail || "Ask the seller's desk"],
          ],
        },
        { type: "heading", text: "Part 1: the supplier" },
        {
          type: "facts",
          facts: [
            ["Name", supplier.name],
            ["Address", supplier.address.replace(/\s*\n\s*/g, ", ")],
            ["Telephone", supplier.telephone],
            ["Facsimile", supplier.facsimile],
            ["Email address", supplier.email],
            ["Authorised representative", supplier.authorisedRepresentative],
            ["For the attention of", supplier.attention],
          ],
        },
        { type: "heading", text: "Part 2: the election" },
        { type: "facts", facts: [["Trading date", ""]] },
        { type: "table", table: blankGrid(round), boxed: true },
        {
          type: "paragraph",
          small: true,
          text: `${DECLARATION} The seller must receive this form from ${opens} and before ${closes}, Irish time, on the trading date.`,
        },
        {
          type: "facts",
          facts: [
            ["Name of signatory", ""],
            ["Signature and date", ""],
          ],
        },
      ],
    });
    return { name: `subscription-form-${roundId}.pdf`, bytes };
  },
});
