import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK, TRADERS } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { DESK_AUDIENCE, notify } from "@/lib/ledger/notices/notify";
import { lockRound } from "@/lib/ledger/rounds/load-round";
import { transaction } from "@/lib/platform/db";
import { operation } from "../operation";
import { loadStatement, statementInput } from "./get-statement";

const text = requiredText(2000);

export const queryStatement = operation({
  roles: TRADERS,
  input: statementInput.extend({ message: text }),
  run: (context, { number, message }) =>
    transaction(async (tx) => {
      const { roundId, supplierId, supersededAt } = await loadStatement(tx, context.actor, number);
      await lockRound(tx, roundId);
      if (supersededAt)
        throw conflict("This statement has been superseded. Reload the page to see the new one.");
      if (await tx.statementQuery.count({ where: { statementNumber: number, answeredAt: null } })) {
        throw conflict("This statement has been queried already, and the desk has yet to answer.");
      }
      const { id } = await tx.statementQuery.create({
        data: { statementNumber: number, message, askedBy: context.actor.name, askedAt: context.clock.now() },
      });
      await appendAudit(tx, context, roundId, "statement.queried", { supplierId, number, message });
      const subject = `Query on statement ${number}`;
      await notify(tx, context, [
        {
          kind: "statement",
          key: id,
          audience: DESK_AUDIENCE,
          subject,
          body: [message],
          link: `/statements/${number}`,
        },
      ]);
    }),
});

export const answerStatementQuery = operation({
  roles: DESK,
  input: z.object({ queryId: recordId, answer: text }),
  run: (context, { queryId, answer }) =>
    transaction(async (tx) => {
      const { statementNumber: number, message } = found(
        await tx.statementQuery.findUnique({ where: { id: queryId } }),
        "query",
      );
      const { roundId, supplierId } = await loadStatement(tx, context.actor, number);
      await lockRound(tx, roundId);
      const { count } = await tx.statementQuery.updateMany({
        where: { id: queryId, answeredAt: null },
        data: { answer, answeredBy: context.actor.name, answeredAt: context.clock.now() },
      });
      if (count === 0) throw conflict("This query has already been answered.");
      await appendAudit(tx, context, roundId, "statement.answered", { supplierId, number, answer });
      await notify(tx, context, [
        {
          kind: "statement",
          key: queryId,
          audience: supplierId,
          subject: `The desk’s answer on statement ${number}`,
          body: [`You asked: ${message}`, `The desk answers: ${answer}`],
          link: `/statements/${number}`,
        },
      ]);
    }),
});
