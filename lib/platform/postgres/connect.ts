import pg from "pg";
import { certificateFault } from "../certificate-fault";
import { errorCode, SetupError } from "../setup-error";
import { CLIENT_KEEP_ALIVE, MAINTENANCE, settle } from "./session";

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
    return new pg.Client({
      ...CLIENT_KEEP_ALIVE,
      connectionString: databaseUrl,
      connectionTimeoutMillis: 10_000,
    });
  } catch (error) {
    if (error instanceof Error && "path" in error)
      throw new SetupError(
        `DATABASE_URL names the file ${String(error.path)}, which cannot be read (${errorCode(error)}).`,
      );
    throw new SetupError(
      "DATABASE_URL cannot be read. Write it as postgresql://user:password@host:5432/database, with any special character in the password percent-encoded.",
    );
  }
}

function explain(error: unknown): string {
  const certificate = certificateFault(error, "add sslrootcert=/path/to/that/file to DATABASE_URL's query");
  if (certificate) return `${certificate}.`;
  const reason = CAUSES[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
  return `${reason}. Check DATABASE_URL, or leave it unset to use the embedded database.`;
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
    throw new SetupError(
      `Cannot reach the database "${client.database}" at ${client.host}:${client.port}: ${explain(error)}`,
      { cause: error },
    );
  }
  try {
    await settle(client, MAINTENANCE);
    return await work(client);
  } finally {
    await client.end();
  }
}

async function backendOf(client: pg.Client): Promise<number | undefined> {
  return (await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid")).rows[0]?.pid;
}

/**
 * Settings, prepared statements and the migration lock all belong to a session. A pooler in transaction mode
 * lends an idle client's session to the next client, or gives the first another, and either shows here.
 */
export async function requireOwnSession(databaseUrl: string, client: pg.Client): Promise<void> {
  const own = await backendOf(client);
  const isLent = await withConnection(databaseUrl, async (other) => (await backendOf(other)) === own);
  if (isLent || (await backendOf(client)) !== own) {
    throw new SetupError(
      "DATABASE_URL leads to a pooler that shares one session between connections. Put it in session mode (pool_mode = session), or connect directly.",
    );
  }
}

/** The address of another database on the same server. */
export function siblingUrl(databaseUrl: string, database: string): string {
  const url = new URL(databaseUrl);
  url.pathname = `/${database}`;
  return url.href;
}
