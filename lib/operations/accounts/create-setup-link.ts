import { accountsTransaction } from "@/lib/ledger/people/change-person";
import { hasAdministrator, issueLink } from "@/lib/ledger/people/links";

/**
 * The path that creates the first administrator, or null once there is one. Each app process prints its own,
 * and using any of them ends them all.
 */
export function createSetupLink(): Promise<string | null> {
  return accountsTransaction(async (tx) =>
    (await hasAdministrator(tx)) ? null : (await issueLink(tx, "setup", null)).path,
  );
}
