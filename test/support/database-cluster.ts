import type { TestProject } from "vitest/node";
import { installQueues } from "@/lib/platform/jobs";
import { migrate } from "@/lib/platform/postgres/migrate";
import { startScratchPostgres } from "@/lib/platform/postgres/scratch";

declare module "vitest" {
  interface ProvidedContext {
    templateDatabaseUrl: string;
  }
}

/** One Postgres for the whole run, with a migrated database that each test file copies. */
export async function startMigratedPostgres() {
  const postgres = await startScratchPostgres();
  try {
    await migrate(postgres.url);
    await installQueues(postgres.url);
  } catch (error) {
    await postgres.stop();
    throw error;
  }
  return postgres;
}

export default async function startCluster(project: TestProject): Promise<() => Promise<void>> {
  const postgres = await startMigratedPostgres();
  project.provide("templateDatabaseUrl", postgres.url);
  return postgres.stop;
}
