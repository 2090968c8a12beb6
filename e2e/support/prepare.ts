import { execFileSync } from "node:child_process";
import { drawLetters } from "@/lib/ledger/letters/draw-letters";
import { closeDb } from "@/lib/platform/db";
import { packagePath } from "@/lib/platform/package-root";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { connectTo } from "@/test/support/client";
import { startMigratedPostgres } from "@/test/support/database-cluster";
import { copyDatabase } from "@/test/support/database-copy";

/** Does once what each desk would repeat, before any test's time limit starts to run. */
export default async function prepare() {
  if (process.env.DC_DESK_TEST_URL) return;
  if (!process.env.DC_DESK_TEST_DEV)
    execFileSync(process.execPath, [packagePath("scripts", "build.mjs"), "web"], { stdio: "inherit" });

  const postgres = await startMigratedPostgres();
  const sampleUrl = await copyDatabase(postgres.url);
  await connectTo(sampleUrl);
  await prepareInstallation("sample");
  await drawLetters();
  await closeDb();
  // Workers inherit these settings, and none of them may write to a template.
  delete process.env.DATABASE_URL;
  process.env.DC_DESK_TEST_TEMPLATES = JSON.stringify({ live: postgres.url, sample: sampleUrl });
  return postgres.stop;
}
