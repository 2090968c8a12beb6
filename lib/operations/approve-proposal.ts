import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { earlierAnswer } from "@/lib/ledger/base/retries";
import { loadProposal } from "@/lib/ledger/corrections/proposals";
import { db } from "@/lib/platform/db";
import { toCommand, type Command } from "./command";

const approval = z.object({ proposalId: recordId });

/** Makes the command by which a colleague approves a proposal. It runs what was proposed, which is one of these. */
export function approvalAmong(commands: Record<string, object>): Command<z.input<typeof approval>, unknown> {
  return toCommand("approveProposal", DESK, async (context, request) => {
    const { proposalId } = parseInput(approval, request.input);
    const { idempotencyKey: key } = request;
    const answered =
      key && (await earlierAnswer(db(), { actorId: context.actor.id, key, inputHash: proposalId }));
    if (answered) return { result: answered.result };
    const { command: name, input } = await loadProposal(db(), proposalId);
    const { execute } = commands[name] as Command<unknown, unknown>;
    return execute(context, { ...request, input, proposalId });
  });
}
