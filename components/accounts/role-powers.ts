import type { Role } from "@/lib/ledger/base/actor";

export const ROLE_POWERS: Record<Role, string> = {
  administrator: "Does all that the desk does, and manages people.",
  desk: "Closes each day, enters prices and confirms trades. Sees every supplier's figures.",
  regulator: "Sees every supplier's figures, and can recompute them.",
  trader: "Submits elections that bind their supplier. Sees only that supplier's figures.",
  viewer: "Sees only their supplier's figures, and cannot elect.",
};
