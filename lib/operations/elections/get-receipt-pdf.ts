import { z } from "zod";
import { formatInstant } from "@/lib/exact/format";
import type { Block } from "@/lib/files/document";
import { writePdf } from "@/lib/files/write-pdf";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { receiptFacts, verdictOf } from "@/lib/ledger/decisions/receipt-wording";
import { loadLetterhead } from "@/lib/ledger/rounds/letterhead";
import { db } from "@/lib/platform/db";
import { gridTable } from "@/lib/reports/columns";
import { linesTable } from "@/lib/reports/lines-table";
import { gridCells } from "@/lib/rules/cells";
import { operation } from "../operation";
import { getElection } from "./read-elections";

const PRO_RATING = "These are valid percentages, subject to pro-rating when the day becomes final.";

/** What was received never changes. The outcome is as it stands, so the paper says when that was. */
export const getReceiptPdf = operation({
  roles: EVERYONE,
  input: z.object({ reference: recordId }),
  run: async (context, { reference }) => {
    const election = await getElection(context, { reference });
    const { lines, percent, auditHash, subjectToProRating } = election.receipt;
    const { title, text } = verdictOf(election);
    const blocks: Block[] = [
      { type: "facts", facts: [...receiptFacts(election), ["Audit hash", auditHash]] },
      { type: "paragraph", text: `${title}. ${text}` },
    ];
    if (lines.length > 0) {
      const table = linesTable(`Outcome as at ${formatInstant(context.arrivedAt)}`, lines);
      blocks.push({ type: "table", table: { ...table, note: subjectToProRating ? PRO_RATING : undefined } });
    } else if (gridCells(percent).length > 0) {
      blocks.push({ type: "table", table: gridTable("What was asked for (%)", percent, 2) });
    }
    const bytes = await writePdf({
      ...(await loadLetterhead(db())),
      title: "Receipt for an election",
      subtitle: "Times are Irish time.",
      footer: `${reference}, audit hash ${auditHash}`,
      issuedAt: context.arrivedAt.toISOString(),
      blocks,
    });
    return { name: `receipt-${reference}.pdf`, bytes };
  },
});
