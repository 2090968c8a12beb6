import { zipSync } from "fflate";
import { z } from "zod";
import { formatInstant } from "@/lib/exact/format";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { supplierIdOf } from "@/lib/ledger/base/context";
import { conflict } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { letterPdf } from "@/lib/ledger/letters/draw-letters";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { loadLetterhead } from "@/lib/ledger/rounds/letterhead";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { db, snapshot } from "@/lib/platform/db";
import { REPORT_FORMATS } from "@/lib/reports/formats";
import { tradeRegisterTable } from "@/lib/reports/trade-tables";
import { writeReport } from "@/lib/reports/write-report";
import { inChildProcess } from "../in-child-process";
import { operation } from "../operation";
import { roundStatement } from "./round-statement";

export const exportOwnStatement = inChildProcess(
  "exportOwnStatement",
  operation({
    roles: SUPPLIERS,
    input: roundInput.extend({
      format: z.enum(REPORT_FORMATS, `must be one of ${REPORT_FORMATS.join(", ")}`),
    }),
    run: async (context, { roundId, format }) =>
      writeReport(await snapshot((tx) => roundStatement(tx, context, roundId)), format),
  }),
);

/** The supplier's rows of the regulators' trade register, of one round or of all. */
export const exportOwnTrades = inChildProcess(
  "exportOwnTrades",
  operation({
    roles: SUPPLIERS,
    input: z.object({ roundId: recordId.optional(), format: z.enum(["csv", "xlsx"], "must be csv or xlsx") }),
    run: async (context, { roundId, format }) => {
      const supplierId = supplierIdOf(context);
      const own = roundId ? await loadOwnRound(db(), context, roundId) : null;
      const table = tradeRegisterTable(await snapshot((tx) => loadTrades(tx, { supplierId, roundId })));
      return writeReport(
        {
          ...(await loadLetterhead(db())),
          fileName: [roundId, supplierId, "trades"].filter(Boolean).join("-"),
          title: table.title,
          issuedAt: context.arrivedAt.toISOString(),
          facts: [
            ["Round", own?.round.name ?? "All"],
            ["As at", `${formatInstant(context.arrivedAt, "seconds")}, Irish time`],
          ],
          tables: [table],
        },
        format,
      );
    },
  }),
);

/** A round's letters, each as issued. Those since superseded lie in a folder of that name. */
export const exportOwnLetters = inChildProcess(
  "exportOwnLetters",
  operation({
    roles: SUPPLIERS,
    input: roundInput,
    run: async (context, { roundId }) => {
      const { participant } = await loadOwnRound(db(), context, roundId);
      const letters = await db().letter.findMany({
        where: { trade: { roundId, supplierId: participant.id } },
        orderBy: { number: "asc" },
      });
      if (letters.length === 0) throw conflict("You have no letters in this round yet.");
      const files: Record<string, Uint8Array> = {};
      for (const letter of letters)
        files[`${letter.supersededAt ? "superseded/" : ""}${letter.number}.pdf`] = await letterPdf(letter);
      // A PDF is compressed already.
      return { name: `${roundId}-${participant.id}-letters.zip`, bytes: zipSync(files, { level: 0 }) };
    },
  }),
);
