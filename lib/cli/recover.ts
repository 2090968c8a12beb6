import { parseArgs } from "node:util";
import { InputError } from "@/lib/exact/input-error";
import { systemContext } from "@/lib/ledger/base/context";
import { recoverAdministrator } from "@/lib/operations/accounts/recover-administrator";
import { config } from "@/lib/platform/config";
import { MODE_FLAGS, withDatabase } from "./database";

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: MODE_FLAGS, allowPositionals: true });
  const [email] = positionals;
  if (email === undefined || positionals.length > 1) {
    throw InputError.at("", "Give one administrator's email address.\nUsage: dc-desk recover EMAIL");
  }
  const { name, path, hoursValid } = await withDatabase(values, async () =>
    recoverAdministrator(await systemContext(), { email }),
  );
  console.log(`${name} is signed out everywhere, and has no password or authenticator now.`);
  console.log(
    `With the desk running, set a password within ${hoursValid} hours at this one-time link: ${config().publicUrl}${path}`,
  );
}
