import { DESK, DESK_AND_REGULATORS, SUPPLIERS, TRADERS, type Role } from "@/lib/ledger/base/actor";

export const SCOPE_NAMES = [
  "trading:read",
  "elections:write",
  "letters:write",
  "quotes:write",
  "payments:write",
  "reports:read",
] as const;
export type Scope = (typeof SCOPE_NAMES)[number];

/** A scope only narrows: each operation still checks the role that the token's owner has at that moment. */
export const SCOPES: Record<Scope, { roles: readonly Role[]; allows: string }> = {
  "trading:read": {
    roles: SUPPLIERS,
    allows:
      "Read your supplier's position, elections, trades, letters, statements and margin, and preview an election.",
  },
  "elections:write": { roles: TRADERS, allows: "Submit elections in your name." },
  "letters:write": {
    roles: TRADERS,
    allows: "Accept confirmation letters, and query letters and statements.",
  },
  "quotes:write": { roles: DESK, allows: "Save and read fuel quotes, exchange rates and pool prices." },
  "payments:write": { roles: DESK, allows: "Record payments against statements." },
  "reports:read": {
    roles: DESK_AND_REGULATORS,
    allows: "Read reports, and every supplier's trades and letters.",
  },
};

export function scopesFor(role: Role): Scope[] {
  return SCOPE_NAMES.filter((scope) => SCOPES[scope].roles.includes(role));
}
