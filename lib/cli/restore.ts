import { parseArgs } from "node:util";
import { InputError } from "@/lib/exact/input-error";
import { checkBackupFile } from "@/lib/platform/backup/backup-file";
import { restoreBackup } from "@/lib/platform/backup/restore-backup";
import { config } from "@/lib/platform/config";
import { MODE_FLAGS, withEmbedded } from "./database";

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseArgs({ args, options: MODE_FLAGS, allowPositionals: true });
  const [file, extra] = positionals;
  if (!file || extra) throw InputError.at("", "Name one backup to load.\nUsage: dc-desk restore FILE");
  const header = await checkBackupFile(file);
  const isLive = header.mode === "live";
  if (isLive ? flags.sample : flags.live) {
    throw InputError.at(file, `is a backup of a ${header.mode} desk, and a database keeps its mode for life`);
  }
  const { databaseUrl } = config();
  const load = (url: string): Promise<void> => restoreBackup(url, file, header);
  await (databaseUrl ? load(databaseUrl) : withEmbedded(header.mode, load));
  console.log(`Restored the ${header.mode} desk as it stood at ${header.takenAt}.`);
  console.log(`Check it with "dc-desk verify", then run "dc-desk start${isLive ? " --live" : ""}".`);
}
