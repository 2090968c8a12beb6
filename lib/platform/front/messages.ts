export interface FrontOptions {
  port: number;
  host: string;
  /** Carries the stamp to the web server. */
  stampHeader: string;
  /** For the development server's live reloading. */
  passesUpgrades: boolean;
}

/** What the front's thread is told. `webPort` is null while the web server is down. */
export type Order = { webPort: number | null } | "report" | "stop";

/** Its answer to "report", and its first word once it listens. */
export interface Report {
  /** Every election that it stamped before this moment has had its answer. */
  clearThroughMs: number;
}
