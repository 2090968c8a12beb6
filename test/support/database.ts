import { inject } from "vitest";
import { siblingUrl } from "@/lib/platform/postgres/connect";
import { copyDatabase } from "./database-copy";

/** Gives the address of a new database on the run's Postgres. */
export function createDatabase(contents: "migrated" | "empty"): Promise<string> {
  const templateUrl = inject("templateDatabaseUrl");
  return copyDatabase(contents === "migrated" ? templateUrl : siblingUrl(templateUrl, "template0"));
}
