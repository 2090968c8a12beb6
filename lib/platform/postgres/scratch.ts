import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startEmbeddedPostgres, type EmbeddedPostgres } from "./embedded";

/** A Postgres for tests and schema checks. It skips the waits for the disk, and stopping it deletes it. */
export async function startScratchPostgres(): Promise<EmbeddedPostgres> {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "dc-desk-scratch-"));
  fs.chmodSync(folder, 0o711);
  const postgres = await startEmbeddedPostgres(path.join(folder, "postgres"), {
    fsync: "off",
    full_page_writes: "off",
    max_connections: "400",
  });
  return {
    url: postgres.url,
    async stop() {
      await postgres.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}
