import pg from "pg";
import { errorCode, SetupError } from "../setup-error";

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "nothing is listening there",
  ENOTFOUND: "no such host is known",
  EAI_AGAIN: "the host name could not be looked up",
  ENOENT: "there is no such socket",
  "28P01": "the user name or password is wrong",
  "3D000": "that database does not exist; create it first",
};

function newClient(databaseUrl: string): pg.Client {
  try {
    return new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: 10_000 });
  } catch {
    throw new SetupError(
      "DATABASE_URL cannot be read. Write it as postgresql://user:password@host:5432/database, with any special character in the password percent-encoded.",
    );
  }
}

/** Runs `work` on a connection of its own. A database that cannot be reached gets a plain message, without the password. */
export async function withConnection<T>(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = newClient(databaseUrl);
  // A lost connection also fails the query in progress, which is where it is reported.
  client.on("error", () => undefined);
  try {
    await client.connect();
  } catch (error) {
    await client.end();
    const reason = CAUSES[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
    throw new SetupError(
      `Cannot reach the database "${client.database}" at ${client.host}:${client.port}: ${reason}. Check DATABASE_URL, or leave it unset to use the embedded database.`,
      { cause: error },
    );
  }
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** The address of another database on the same server. */
export function siblingUrl(databaseUrl: string, database: string): string {
  const url = new URL(databaseUrl);
  url.pathname = `/${database}`;
  return url.href;
}
