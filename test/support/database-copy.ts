import { randomUUID } from "node:crypto";
import { siblingUrl, withConnection } from "@/lib/platform/postgres/connect";

const nameIn = (url: string) => new URL(url).pathname.slice(1);

/** Gives the address of a new database on the same server. Nothing may be connected to the template. */
export async function copyDatabase(templateUrl: string): Promise<string> {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await withConnection(siblingUrl(templateUrl, "postgres"), (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${nameIn(templateUrl)}`),
  );
  return siblingUrl(templateUrl, name);
}

/** A copy that goes soon never reaches the disk, from which it would be slow to delete. */
export async function dropDatabase(url: string): Promise<void> {
  await withConnection(siblingUrl(url, "postgres"), (client) =>
    client.query(`DROP DATABASE ${nameIn(url)} WITH (FORCE)`),
  );
}
