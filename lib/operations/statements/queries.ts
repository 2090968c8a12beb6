import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK, TRADERS } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { DESK_AUDIENCE, notify } from "@/lib/ledger/notices/notify";
import { db, type Db } from "@/lib/platform/db";
import { command } from "../command";
import { loadStatement, roundOfStatement, statementInput } from "./get-statement";

const text = requiredText(2000);

export const queryStatement = command({
  name: "queryStatement",
  roles: TRADERS,
  input: statementInput.extend({ message: text }),
  locks: roundOfStatement,
  async change({ tx, context }, { number, message }) {
    const { roundId, supplierId, supersededAt } = await loadStatement(tx, context.actor, number);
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
  },
});

async function loadQuery(tx: Db, id: string): Promise<{ number: string; message: string }> {
  const { statementNumber: number, message } = found(
    await tx.statementQuery.findUnique({ where: { id } }),
    "query",
  );
  return { number, message };
}

export const answerStatementQuery = command({
  name: "answerStatementQuery",
  roles: DESK,
  input: z.object({ queryId: recordId, answer: text }),
  locks: async ({ queryId }, context) => roundOfStatement(await loadQuery(db(), queryId), context),
  async change({ tx, context }, { queryId, answer }) {
    const { number, message } = await loadQuery(tx, queryId);
    const { roundId, supplierId } = await loadStatement(tx, context.actor, number);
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
  },
});
