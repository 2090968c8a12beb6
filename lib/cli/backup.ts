import { parseArgs } from "node:util";
import { InputError } from "@/lib/exact/input-error";
import { takeBackup } from "@/lib/platform/backup/take-backup";
import { MODE_FLAGS, withDatabaseUrl } from "./database";

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseArgs({ args, options: MODE_FLAGS, allowPositionals: true });
  const [file, extra] = positionals;
  if (!file || extra) throw InputError.at("", "Name one file to write.\nUsage: dc-desk backup FILE");
  const { mode, takenAt, rowCount } = await withDatabaseUrl(flags, (databaseUrl) =>
    takeBackup(databaseUrl, file),
  );
  console.log(`Wrote ${file}: the ${mode} desk at ${takenAt}, ${rowCount} rows.`);
  console.log("It holds every supplier's figures and the desk's secrets. Keep it as safe as the database.");
}
