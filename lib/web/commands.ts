import { found } from "@/lib/ledger/base/errors";
import * as accounts from "@/lib/operations/accounts/commands";
import * as amendments from "@/lib/operations/amendments/commands";
import { approvalAmong } from "@/lib/operations/approve-proposal";
import type { Command } from "@/lib/operations/command";
import * as confirmations from "@/lib/operations/confirmations/commands";
import * as corrections from "@/lib/operations/corrections/commands";
import * as days from "@/lib/operations/days/commands";
import * as elections from "@/lib/operations/elections/commands";
import * as mail from "@/lib/operations/mail/commands";
import * as margin from "@/lib/operations/margin/commands";
import * as notices from "@/lib/operations/notices/commands";
import type { Operation } from "@/lib/operations/operation";
import * as poolPrices from "@/lib/operations/pool-prices/commands";
import * as prices from "@/lib/operations/prices/commands";
import * as reports from "@/lib/operations/reports/commands";
import * as rounds from "@/lib/operations/rounds/commands";
import * as statements from "@/lib/operations/statements/commands";
import * as suppliers from "@/lib/operations/suppliers/commands";
import * as tokens from "@/lib/operations/tokens/commands";
import * as uploads from "@/lib/operations/uploads/commands";
import * as sample from "@/lib/sample/commands";

const BY_SUBJECT = {
  ...accounts,
  ...amendments,
  ...confirmations,
  ...corrections,
  ...days,
  ...elections,
  ...mail,
  ...margin,
  ...notices,
  ...poolPrices,
  ...prices,
  ...reports,
  ...rounds,
  ...sample,
  ...statements,
  ...suppliers,
  ...tokens,
  ...uploads,
};

/** The operations that a signed-in browser may run by name. Each checks its own roles. */
export const COMMANDS = { ...BY_SUBJECT, approveProposal: approvalAmong(BY_SUBJECT) };

export type CommandName = keyof typeof COMMANDS;
export type CommandInput<Name extends CommandName> = Parameters<(typeof COMMANDS)[Name]>[1];
export type CommandResult<Name extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[Name]>>;

export function findCommand(name: string): Operation<unknown, unknown> {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name as CommandName] : null;
  return found(command, "command") as Operation<unknown, unknown>;
}

export function findReview(name: string): Command<unknown, unknown>["review"] {
  return found((findCommand(name) as Partial<Command<unknown, unknown>>).review, "review");
}
