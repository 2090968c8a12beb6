import * as accounts from "./accounts/commands";
import * as confirmations from "./confirmations/commands";
import * as days from "./days/commands";
import * as elections from "./elections/commands";
import { found } from "./errors";
import * as notices from "./notices/commands";
import type { Operation } from "./operation";
import * as prices from "./prices/commands";
import * as reports from "./reports/commands";
import * as rounds from "./rounds/commands";
import * as sample from "./sample/commands";
import * as suppliers from "./suppliers/commands";
import * as tokens from "./tokens/commands";
import * as uploads from "./uploads/commands";

/** The operations that a signed-in browser may run by name. Each checks its own roles. */
export const COMMANDS = {
  ...accounts,
  ...confirmations,
  ...days,
  ...elections,
  ...notices,
  ...prices,
  ...reports,
  ...rounds,
  ...sample,
  ...suppliers,
  ...tokens,
  ...uploads,
};

export type CommandName = keyof typeof COMMANDS;
export type CommandInput<Name extends CommandName> = Parameters<(typeof COMMANDS)[Name]>[1];
export type CommandResult<Name extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[Name]>>;

export function findCommand(name: string): Operation<unknown, unknown> {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name as CommandName] : null;
  return found(command, "command") as Operation<unknown, unknown>;
}
