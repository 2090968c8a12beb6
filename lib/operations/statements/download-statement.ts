import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { writeCsv } from "@/lib/files/write-csv";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { drawStatement, toIssuedStatement } from "@/lib/ledger/delivery/draw-statements";
import { db } from "@/lib/platform/db";
import { periodsTable, productPeriodsTable, statementPrintable } from "@/lib/reports/statement-tables";
import { writeReport } from "@/lib/reports/write-report";
import { PRODUCT_NAMES } from "@/lib/rules/cells";
import { periodWorking } from "@/lib/settlement/working";
import { inChildProcess } from "../in-child-process";
import { operation } from "../operation";
import { loadSettledPeriods, loadStatement, statementInput } from "./get-statement";

export const statementFormat = z
  .enum(["pdf", "xlsx", "csv"], { error: "must be pdf, xlsx or csv" })
  .default("pdf");

async function storedPdf(number: string): Promise<Uint8Array | null> {
  return (await db().statement.findUniqueOrThrow({ where: { number }, select: { pdf: true } })).pdf;
}

/** The PDF as issued; a workbook, which adds each product's periods; or a CSV of every trade in every period. */
export const downloadStatement = inChildProcess(
  "downloadStatement",
  operation({
    roles: EVERYONE,
    input: statementInput.extend({ format: statementFormat, tradeId: recordId.optional() }),
    run: async ({ actor }, { number, format, tradeId }) => {
      const row = await loadStatement(db(), actor, number);
      if (format === "pdf") {
        const bytes = (await storedPdf(number)) ?? (await drawStatement(row).then(() => storedPdf(number)));
        return { name: `${number}.pdf`, bytes: present(bytes, "a drawn statement") };
      }
      const statement = toIssuedStatement(row);
      const settled = await loadSettledPeriods(db(), row);
      if (format === "xlsx") {
        const sheets = [...settled].map(([product, periods]) =>
          productPeriodsTable(
            `${PRODUCT_NAMES[product]} periods`,
            periodWorking({ mw: "1", strike: "0" }, periods),
          ),
        );
        return writeReport(statementPrintable(statement, sheets), format);
      }
      const { trades } = statement.figures;
      const wanted = tradeId
        ? [
            found(
              trades.find(({ id }) => id === tradeId),
              "trade in this statement",
            ),
          ]
        : trades;
      const worked = wanted.map((trade) => ({
        trade,
        periods: periodWorking(trade, settled.get(trade.product) ?? []),
      }));
      return {
        name: `${number}.periods.csv`,
        bytes: writeCsv([{ ...periodsTable(worked), note: statement.heading.banner }]),
      };
    },
  }),
);
