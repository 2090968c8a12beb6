import { randomUUID } from "node:crypto";
import { inject } from "vitest";
import { siblingUrl, withConnection } from "@/lib/platform/postgres/connect";

/** Gives the address of a new database on the run's Postgres. */
export async function createDatabase(contents: "migrated" | "empty"): Promise<string> {
  const templateUrl = inject("templateDatabaseUrl");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const template = contents === "migrated" ? new URL(templateUrl).pathname.slice(1) : "template0";
  await withConnection(siblingUrl(templateUrl, "postgres"), (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`),
  );
  return siblingUrl(templateUrl, name);
}
