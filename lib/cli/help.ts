interface CommandHelp {
  usage: string;
  summary: string;
  details: string;
}

const WHICH_DATABASE = `It uses DATABASE_URL, or else the embedded database. If there is both a live and a
sample one, choose with --live or --sample.`;

export const COMMANDS: Record<string, CommandHelp> = {
  start: {
    usage: "start [--live]",
    summary: "Serve the sample round, or a real desk",
    details: `Without --live it serves an invented sample round. With --live it serves a real desk on
the real clock, and prints a link that creates the first administrator. Ctrl-C stops it.
The sample is served beyond this machine only with --share-sample.

Settings, from the environment:
  PORT                 Port to serve on (3000)
  DC_DESK_HOST         Address to bind (127.0.0.1)
  DC_DESK_PUBLIC_URL   Address that people type (http://localhost:PORT)
  DATABASE_URL         Your own Postgres (an embedded one)
  DC_DESK_DATA_DIR     Where the embedded database is kept (your user data folder)
  SMTP_URL             Mail server (none: notices stay in the app)
  DC_DESK_MAIL_FROM    Sender of mail
  DC_DESK_ECB_URL      Where exchange rates are fetched (the ECB's site)
  DC_DESK_LOG_LEVEL    debug, info, warn, error or silent
  DC_DESK_OIDC_ISSUER, DC_DESK_OIDC_CLIENT_ID, DC_DESK_OIDC_CLIENT_SECRET, DC_DESK_OIDC_NAME
                       Single sign-on through OpenID Connect (off)`,
  },
  calc: {
    usage: "calc NAME FILE",
    summary: "Run a calculation on a JSON file",
    details: `NAME is subscription, strike, cover, plan, settlement, margin, tagging, imbalance,
decrements, decrements-inverse, gilt-factor, gilt-calendar, gilt-edsp, gilt-invoice, gilt-list,
gilt-notice, gilt-allocation, gilt-default, gilt-yield, gilt-basis, gilt-hedge or gilt-shifts.
FILE holds one input or an array of them, and may be - for standard input. The result is JSON.`,
  },
  read: {
    usage: "read KIND FILE",
    summary: "Show what an upload would be read as",
    details: `KIND is fx, eligibility, election, fuel, pool-prices, suppliers, formulae, stack, gilts or auction.
The rows are printed as JSON, and nothing is stored. FILE may be - for standard input.

A file that leaves something open is refused, with the flag that settles it:
  --decimal-mark point|comma   --date-order day-first|month-first   --date YYYY-MM-DD
  --time-zone irish|cet|utc   --period-minutes 15|30|60   --coal-settlement mean|leave-out
  --midnight starts-day-before|ends-day-after|as-written   --first-period 00:00|23:00|06:00
  --date-cells swapped|as-stored
  --sheet NAME   --encoding NAME   --supplier NAME   --fuel NAME   --column HEADING=MEANING

  --point RANGE=MEANING   Say what cells hold, once for each: --point B3:E5=figures --point B2:E2=quarters
                          --point "Form!A:A=products". Also RANGE=table, RANGE=ignore and "B2=Q4 2011".
                          B3=coal says which fuel a name is, and D5:F9=coal which a block is.
  --explain               Print each figure with its cell, in place of the rows.`,
  },
  verify: {
    usage: "verify [FILE]",
    summary: "Check the audit log and recompute every figure",
    details: `FILE is a round file, downloaded from Reports. Checking it needs no server and no database.
Add --hash HASH, as often as you like, for each hash that you hold from a receipt or a report.
It exits with 0 if all agrees, and otherwise names the first difference.

Without FILE it checks every round in the desk's own database.
${WHICH_DATABASE}`,
  },
  backup: {
    usage: "backup FILE",
    summary: "Write a consistent copy of the database",
    details: `The desk can keep running. FILE must not exist yet.\n${WHICH_DATABASE}`,
  },
  restore: {
    usage: "restore FILE",
    summary: "Load a backup into an empty database",
    details: `It uses DATABASE_URL, or else the embedded database of the backup's mode. It refuses a
database that holds anything, and a damaged file.`,
  },
  recover: {
    usage: "recover EMAIL",
    summary: "Let a locked-out administrator back in",
    details: `Prints a one-time link that sets a new password. It also removes the administrator's
authenticator, signs them out everywhere and reactivates them.\n${WHICH_DATABASE}`,
  },
};

export function commandHelp({ usage, summary, details }: CommandHelp): string {
  return `Usage: dc-desk ${usage}\n\n${summary}.\n\n${details}`;
}

export function overview(): string {
  return [
    "DC Desk runs a Directed Contract subscription round.",
    "",
    "Usage: dc-desk COMMAND [ARGUMENTS]",
    "",
    "Commands:",
    ...Object.values(COMMANDS).map(({ usage, summary }) => `  ${usage.padEnd(18)}${summary}`),
    "",
    "Options:",
    "  -h, --help        Show this help, or a command's",
    "  -v, --version     Show the version",
    "",
    "Exit status: 0 for success, 2 for bad input, 1 for any other failure.",
  ].join("\n");
}
